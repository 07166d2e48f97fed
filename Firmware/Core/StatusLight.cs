using V2Embedded.Core.Hardware;

namespace V2Embedded.Core;

/// <summary>Blinks the LED to show idle, solving, solved or failed.</summary>
internal sealed class StatusLight(ILed led)
{
    // Milliseconds lit, dark, lit, dark and so on. Solved and failed play once, and idle follows.
    private static readonly int[] Idle = [0, 2950, 50];
    private static readonly int[] Solving = [400, 400];
    private static readonly int[] Solved = [3000];
    private static readonly int[] Failed = [100, 100, 100, 100, 100, 1000, 100, 100, 100, 100, 100, 1000];

    /// <summary>When <see cref="Update"/> next has something to do.</summary>
    public long Due = long.MinValue;

    private int[] _pattern = Idle;
    private int _next;
    private bool _lit;
    private bool _broken;

    /// <summary>Whether nothing is being shown, so that the chip may sleep.</summary>
    public bool IsResting => _pattern == Idle && !_lit;

    public void ShowIdle() => Play(Idle);

    public void ShowSolving() => Play(Solving);

    public void ShowEnd(bool solved) => Play(solved ? Solved : Failed);

    public void Update(long now)
    {
        if (_next == _pattern.Length)
        {
            Play(_pattern == Solving ? Solving : Idle);
        }

        if (_pattern[_next] == 0)
        {
            _next++;
        }

        bool lit = (_next & 1) == 0;
        Due = now + (_pattern[_next++] * 1000L);
        if (lit != _lit)
        {
            _lit = lit;
            Switch();
        }
    }

    private void Play(int[] pattern)
    {
        _pattern = pattern;
        _next = 0;
        Due = long.MinValue;
    }

    // An LED that throws is reported once and then left alone, so that it cannot end every job.
    private void Switch()
    {
        if (!_broken)
        {
            _broken = true;
            led.Show(_lit);
            _broken = false;
        }
    }
}
