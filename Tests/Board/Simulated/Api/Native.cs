using V2Embedded.Simulated;

namespace nanoFramework.Runtime.Native;

internal static class GC
{
    /// <summary>What might be left on a board without PSRAM.</summary>
    public static uint Run(bool compactHeap) => 80_000;
}

internal static class Power
{
    public static void RebootDevice() => Chip.Current.Reset(wakeCause: 0);
}
