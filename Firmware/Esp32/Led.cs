using System.Device.Gpio;
using V2Embedded.Core.Hardware;

namespace V2Embedded.Esp32;

/// <summary>A plain LED on a pin, or nothing.</summary>
internal sealed class Led : ILed
{
    private readonly GpioPin? _pin;
    private readonly bool _activeLow;

    public Led(int pin, bool activeLow)
    {
        _pin = Pins.Open(pin, PinMode.Output);
        _activeLow = activeLow;
        Show(false);
    }

    public void Show(bool lit) => _pin?.Write(lit != _activeLow);
}
