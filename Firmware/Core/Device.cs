#pragma warning disable
using System;
using V2Embedded.Core.Hardware;

namespace V2Embedded.Core;

// Outline: the signatures are settled, the bodies are still to be written.
public sealed class Device
{
    public Device(DeviceConfig config, ILink link, IClock clock, ILed led, IButton button, IPower power, IMemory memory) => throw new NotImplementedException();

    // One bounded turn: read the link, run one slice, reply, or wait. Main calls it for ever. It never throws.
    public void Step() => throw new NotImplementedException();
}
