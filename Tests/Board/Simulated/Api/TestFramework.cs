using System;

namespace nanoFramework.TestFramework;

[AttributeUsage(AttributeTargets.Class)]
internal sealed class TestClassAttribute : Attribute;

[AttributeUsage(AttributeTargets.Method)]
internal sealed class TestMethodAttribute : Attribute;

internal static class Assert
{
    public static void AreEqual(string expected, string actual)
    {
        if (expected != actual)
        {
            throw new InvalidOperationException("Expected:\n" + expected + "Actual:\n" + actual);
        }
    }
}
