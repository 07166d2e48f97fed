using System;
using System.Device.Gpio;

namespace V2Embedded.Esp32;

/// <summary>Opens the pins that a board can do without.</summary>
internal static class Pins
{
    /// <returns>Null if the profile has no such pin, or names one that the chip refuses.</returns>
    public static GpioPin? Open(int number, PinMode mode)
    {
        try
        {
            return number == BoardSettings.NoPin ? null : new GpioController().OpenPin(number, mode);
        }
        catch (Exception fault)
        {
            Program.Report(fault);
            return null;
        }
    }
}
