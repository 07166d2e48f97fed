using System;

namespace V2Embedded.Traps;

internal sealed class GenericClass<T>
{
    public T? Value { get; set; }
}

internal static class GenericMethod
{
    public static T Same<T>(T value) => value;
}

internal static class GenericDelegate
{
    public static int Call(Func<int> function) => function();
}

internal static class Rectangle
{
    public static object Make() => new int[2, 2];
}

internal static class StackBuffer
{
    public static unsafe int First()
    {
        int* buffer = stackalloc int[2];
        buffer[0] = 1;
        return buffer[0];
    }
}

internal interface IDefaultMethod
{
    int One() => 1;
}

internal static class CheckedSum
{
    public static int Add(int a, int b) => checked(a + b);
}

internal static class FloatArithmetic
{
    public static int Third(int value) => (int)(value / 3.0);
}

internal sealed class FloatField
{
    public float Value { get; set; }
}

internal static class Table
{
    public static readonly int[] Values = [1, 2, 3, 4];

    public static readonly int OwnLength = Values.Length;

    public static int Length() => Values.Length;
}

internal static class StaticRead
{
    public static readonly int[] Values = Table.Values;
}

internal static class StaticReadThroughCall
{
    public static readonly int Length = Table.Length();
}
