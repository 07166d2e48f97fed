using V2Embedded.Core.Hardware;
using V2Embedded.HostBridge.Metering;
using V2Embedded.HostBridge.Profiles;

namespace V2Embedded.HostBridge.Link;

/// <summary>The firmware core behind the bytes of a cable. The host's reads step it: it has no thread.</summary>
internal sealed class VirtualBoard : IBoard, IWire, ILink
{
    private readonly ByteQueue _toBoard = new();
    private readonly ByteQueue _toHost = new();
    private readonly VirtualFirmware _firmware;
    private readonly Session _session;
    private readonly bool _meter;
    private MeterReading? _atLastByte;

    public VirtualBoard(BoardProfile profile, bool meter, bool pace, MeteredCode? code)
    {
        _meter = meter;
        _firmware = new VirtualFirmware(profile, this, metered: meter || pace, realTime: pace, code);
        _session = new Session(this, port: null, nonce: 0, Handshake.DefaultPatience, CancellationToken.None);
    }

    public BoardInfo Info => _session.Info;

    TimeSpan IWire.Now => Now;

    private TimeSpan Now => TimeSpan.FromMicroseconds(_firmware.Microseconds());

    public JobResult Run(Job job, Action<Snapshot>? progress, CancellationToken cancellation)
    {
        if (_meter)
        {
            // What the last job left behind, such as a lit LED, would change this one's count by a few instructions.
            _session.Reset();
        }

        _firmware.Restart();
        _atLastByte = _firmware.Reading;
        var result = _session.Run(job, progress, cancellation);
        return _meter ? result with { Meter = _atLastByte } : result;
    }

    public void Dispose()
    {
        // It holds nothing but memory.
    }

    int IWire.Read(byte[] buffer, int offset, int count, TimeSpan wait)
    {
        var until = Now + wait;
        while (_toHost.Count == 0)
        {
            _firmware.Step();
            if (Now >= until)
            {
                break;
            }
        }

        return _toHost.Take(buffer, offset, count);
    }

    void IWire.Write(byte[] buffer, int offset, int count) => _toBoard.Add(buffer.AsSpan(offset, count));

    int ILink.Read(byte[] buffer, int offset, int count) => _toBoard.Take(buffer, offset, count);

    void ILink.Write(byte[] buffer, int offset, int count)
    {
        _toHost.Add(buffer.AsSpan(offset, count));
        _atLastByte = _firmware.Reading;
    }
}
