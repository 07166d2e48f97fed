using nanoFramework.Hardware.Esp32;
using V2Embedded.Core.Hardware;

namespace V2Embedded.Esp32;

/// <summary>The chip's microsecond timer. The system clock would do only steps of 10 ms.</summary>
internal sealed class Clock : IClock
{
    private long _now;

    public long Microseconds()
    {
        // nanoCLR takes the cast value for signed only once it has been stored in a signed field.
        _now = (long)HighResTimer.GetCurrent();
        return _now;
    }
}
