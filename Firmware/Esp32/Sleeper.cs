using System;
using System.Threading;
using nanoFramework.Hardware.Esp32;
using V2Embedded.Core.Hardware;

namespace V2Embedded.Esp32;

/// <summary>The chip's sleep modes. The link and the button have set up their own ways of waking it.</summary>
/// <remarks>A write returns with its bytes still in the UART, but the core sleeps only after a long quiet.</remarks>
internal sealed class Sleeper(SerialLink link, Button button) : IPower
{
    // Short enough to catch an ordinary press of a button that cannot wake the chip.
    private const int NapMilliseconds = 100;

    public void Wait(int milliseconds) => Thread.Sleep(milliseconds);

    public bool LightSleep(int milliseconds)
    {
        int nap = button.NeedsPolling ? NapMilliseconds : milliseconds;
        for (int left = milliseconds; left > 0; left -= nap)
        {
            if (link.HasInput || !Nap(left < nap ? left : nap) || button.IsPressed())
            {
                return true;
            }
        }

        return false;
    }

    public void DeepSleep(int milliseconds)
    {
        SetAlarm(milliseconds);
        Sleep.StartDeepSleep();
    }

    private static void SetAlarm(int milliseconds) =>
        Sleep.EnableWakeupByTimer(new TimeSpan(milliseconds * TimeSpan.TicksPerMillisecond));

    /// <returns>Whether the chip slept until the alarm. It refuses to sleep while something is waking it.</returns>
    private bool Nap(int milliseconds)
    {
        SetAlarm(milliseconds);
        bool slept = Sleep.StartLightSleep() == EspNativeError.OK;
        button.Reclaim();
        return slept && Sleep.GetWakeupCause() == Sleep.WakeupCause.Timer;
    }
}
