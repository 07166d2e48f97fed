#pragma warning disable
// Outline: the signatures are settled, the bodies are still to be written.
namespace V2Embedded.HostBridge.Metering;

// An estimate of the time on an ESP32, with its range.
internal readonly record struct TimeEstimate(double Seconds, double Least, double Most)
{
    public static TimeEstimate For(MeterReading reading) => throw new NotImplementedException();
}
