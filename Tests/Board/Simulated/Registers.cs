namespace V2Embedded.Simulated;

/// <summary>What the firmware has set up since the last reset.</summary>
internal sealed class Registers
{
    public long BootTime;
    public int Com2Tx = -1, Com2Rx = -1;
    public long AlarmMicroseconds = long.MaxValue / 2;
    public int WakePin = -1;
    public bool WakesOnUart0;
    public bool UartStirred;

    /// <summary>A pad that a sleep has left with the RTC controller. It reads low until it is set up again.</summary>
    public int RtcPin = -1;
}
