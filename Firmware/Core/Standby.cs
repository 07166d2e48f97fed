using V2Embedded.Core.Hardware;

namespace V2Embedded.Core;

/// <summary>Decides how to pass a turn with nothing to do: wait, sleep lightly, or run the deep-sleep demo.</summary>
internal sealed class Standby(DeviceConfig config, IClock clock, IPower power, StatusLight light, Demo demo)
{
    // The system tick.
    private const int WaitMilliseconds = 10;

    // Some chips cannot wake on the button, so a sleeping board still looks at it this often.
    private const int LongestNapMilliseconds = 1000;

    // The bytes that wake the chip are lost, so it stays up for several of the host's retries.
    private const long ListenMicroseconds = 2_000_000;

    // Nothing on the link can wake a board from deep sleep, so the demo gives a host this long to come back.
    private const long HostGraceMicroseconds = 60_000_000;

    private long _stirred = clock.Microseconds();
    private long _hostGone = long.MinValue;
    private bool _demoShown;
    private bool _cannotSleep;

    /// <summary>Notes bytes, a press or a wake-up: someone may be about to ask for something.</summary>
    public void Stir(long now) => _stirred = now;

    /// <summary>Notes a host's frame.</summary>
    public void HearHost(long now)
    {
        _stirred = now;
        _hostGone = now + HostGraceMicroseconds;
        _demoShown = false;
    }

    public void Rest(long now)
    {
        bool standAlone = config.DeepSleepMilliseconds > 0 && now >= _hostGone;
        long quiet = now - _stirred;
        bool maySleep = !_cannotSleep && quiet >= ListenMicroseconds && light.IsResting;
        if (standAlone && !_demoShown)
        {
            _demoShown = true;
            demo.Start(now);
        }
        else if (maySleep && (standAlone || IsIdleLongEnough(quiet)))
        {
            // A chip that throws instead of sleeping is reported once and then stays awake.
            _cannotSleep = true;
            Sleep(standAlone, now);
            _cannotSleep = false;
        }
        else
        {
            power.Wait(WaitMilliseconds);
        }
    }

    private bool IsIdleLongEnough(long quiet) =>
        config.IdleSleepMilliseconds > 0 && quiet >= config.IdleSleepMilliseconds * 1000L;

    private void Sleep(bool deeply, long now)
    {
        if (deeply)
        {
            _demoShown = false;
            power.DeepSleep(config.DeepSleepMilliseconds);
            return;
        }

        int untilBlink = (int)((light.Due - now) / 1000) + 1;
        if (power.LightSleep(untilBlink < LongestNapMilliseconds ? untilBlink : LongestNapMilliseconds))
        {
            _stirred = clock.Microseconds();
        }
    }
}
