#pragma warning disable
// Outline: the signatures are settled, the bodies are still to be written.
using V2Embedded.Core;
using V2Embedded.Core.Hardware;

namespace V2Embedded.HostBridge.Metering;

// A Device in instrumented copies of the shipped assemblies. Instances count separately and may run side by side.
internal sealed class MeteredFirmware
{
    public MeteredFirmware(DeviceConfig config, ILink link, IClock clock, ILed led, IButton button, IPower power, IMemory memory) => throw new NotImplementedException();

    // The running total. Exact between steps and inside the firmware's calls to the hardware.
    public MeterReading Reading => throw new NotImplementedException();

    public void Step() => throw new NotImplementedException();
}
