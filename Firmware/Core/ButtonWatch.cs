using V2Embedded.Core.Hardware;

namespace V2Embedded.Core;

/// <summary>Turns the button's level into presses: one for each push, however long it is held or it bounces.</summary>
internal sealed class ButtonWatch(IButton button)
{
    private const long BounceMicroseconds = 50_000;

    private bool _down;
    private long _settled = long.MinValue;
    private bool _broken;

    public bool WasPressed(long now)
    {
        if (_broken)
        {
            return false;
        }

        // A button that throws is reported once and then left alone, so that it cannot end every job.
        _broken = true;
        bool down = button.IsPressed();
        _broken = false;
        if (down == _down || now < _settled)
        {
            return false;
        }

        _down = down;
        _settled = now + BounceMicroseconds;
        return down;
    }
}
