using System;
using System.Device.Gpio;
using nanoFramework.Hardware.Esp32;
using V2Embedded.Core.Hardware;

namespace V2Embedded.Esp32;

/// <summary>A button that pulls its pin low, or nothing.</summary>
internal sealed class Button : IButton
{
    private readonly GpioPin? _pin;

    public Button(int pin)
    {
        _pin = Pins.Open(pin, PinMode.InputPullUp);
        NeedsPolling = _pin != null && !EnableWakeup(pin);
    }

    /// <summary>Whether a press would go unnoticed while the chip sleeps.</summary>
    public bool NeedsPolling { get; }

    public bool IsPressed() => _pin != null && !(bool)_pin.Read();

    /// <summary>Takes the pad back after a light sleep, which leaves a wake-up pin with the RTC controller.</summary>
    public void Reclaim() => _pin?.SetPinMode(PinMode.InputPullUp);

    private static bool EnableWakeup(int pin)
    {
        try
        {
            return Sleep.EnableWakeupByPin((Sleep.WakeupGpioPin)(1L << pin), 0) == EspNativeError.OK;
        }
        catch (NotSupportedException)
        {
            // The C3 and the C6 cannot wake on a single pin.
            return false;
        }
    }
}
