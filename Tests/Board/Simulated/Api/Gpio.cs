using V2Embedded.Simulated;

namespace System.Device.Gpio;

internal enum PinMode
{
    InputPullUp = 2,
    Output = 3,
}

internal readonly struct PinValue(bool high)
{
    private readonly bool _high = high;

    public static implicit operator PinValue(bool value) => new(value);

    public static explicit operator bool(PinValue value) => value._high;
}

internal sealed class GpioController
{
    public GpioPin OpenPin(int pinNumber, PinMode mode)
    {
        var pin = pinNumber is >= 0 and < Chip.Pins ? new GpioPin(pinNumber) : throw new InvalidOperationException();
        pin.SetPinMode(mode);
        return pin;
    }
}

internal sealed class GpioPin(int number)
{
    private readonly Chip _chip = Chip.Current;
    private PinMode _mode;

    public void SetPinMode(PinMode value)
    {
        _mode = value;
        _chip.Levels[number] = false;
        if (_chip.Registers.RtcPin == number)
        {
            _chip.Registers.RtcPin = -1;
        }
    }

    public PinValue Read() => _chip.PressedPin != number && _chip.Registers.RtcPin != number;

    public void Write(PinValue value) =>
        _chip.Levels[number] = _mode == PinMode.Output ? (bool)value : throw new ArgumentException("not an output");
}
