using V2Embedded.Simulated;

namespace System;

internal static class Console
{
    public static void WriteLine(string value) => Chip.Current.ConsoleText += value + "\n";
}
