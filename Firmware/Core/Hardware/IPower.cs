namespace V2Embedded.Core.Hardware;

/// <summary>The ways of doing nothing, from the quickest to the thriftiest.</summary>
public interface IPower
{
    /// <summary>Waits, awake. Bytes that arrive meanwhile are kept.</summary>
    void Wait(int milliseconds);

    /// <summary>Sleeps for this long, or until the link or the button wakes the chip. Waking bytes are lost.</summary>
    /// <returns>Whether something other than the timer woke the chip.</returns>
    bool LightSleep(int milliseconds);

    /// <summary>Powers down for this long. A real board does not return: it starts again from Main.</summary>
    void DeepSleep(int milliseconds);
}
