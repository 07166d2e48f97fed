using V2Embedded.Simulated;

namespace System.Threading;

internal static class Thread
{
    /// <summary>Waits for whole ticks of 10 ms.</summary>
    public static void Sleep(int milliseconds) => Chip.Current.Spend((milliseconds + 9) / 10 * 10_000L);
}
