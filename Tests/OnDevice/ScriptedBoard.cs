using System;
using V2Embedded.Core;
using V2Embedded.Core.Hardware;
using V2Embedded.Protocol;

namespace V2Embedded.Tests.OnDevice;

/// <summary>The core on hardware that does as a script says, with a clock that counts its own readings.</summary>
internal sealed class ScriptedBoard : ILink, IClock, ILed, IButton, IPower, IMemory
{
    private const int Budget = 65536;

    private readonly FrameWriter _writer = new();
    private readonly FrameReader _reader = new();
    private readonly Device _device;
    private int _unread;
    private int _sequence;

    // Beyond 32 bits from the start.
    private long _now = 1L << 33;

    public ScriptedBoard() => _device = new Device(
        new DeviceConfig { BoardName = "scripted", MemoryBudget = Budget, Entropy = -5 },
        this, this, this, this, this, this);

    /// <summary>Everything that the core has sent, and every change of its light.</summary>
    public Digest Output { get; } = new();

    /// <summary>The last frame that the core sent.</summary>
    public Message Reply { get; } = new();

    public int Frames { get; private set; }

    public bool Pressed { get; set; }

    /// <summary>Makes the next read of the link throw.</summary>
    public bool Faulty { get; set; }

    public void Send(Message request)
    {
        request.Sequence = ++_sequence;
        _unread = _writer.Write(request);
        Step();
    }

    public void Step() => _device.Step();

    public int Read(byte[] buffer, int offset, int count)
    {
        if (Faulty)
        {
            Faulty = false;
            throw new InvalidOperationException("scripted fault");
        }

        int length = _unread;
        Array.Copy(_writer.Buffer, 0, buffer, offset, length);
        _unread = 0;
        return length;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        Output.Add(buffer, offset, count);
        _reader.Clear();
        Array.Copy(buffer, offset, _reader.Buffer, 0, count);
        _reader.End = count;
        Frames += _reader.Next(Reply, stalled: true) ? 1 : 0;
    }

    public long Microseconds() => _now += 1000;

    public void Show(bool lit) => Output.Add([(byte)(lit ? 1 : 0)], 0, 1);

    public bool IsPressed() => Pressed;

    public void Wait(int milliseconds) => _now += milliseconds * 1000L;

    public bool LightSleep(int milliseconds) => throw new InvalidOperationException("Sleep is switched off.");

    public void DeepSleep(int milliseconds) => LightSleep(milliseconds);

    public int Collect() => 2 * Budget;
}
