using V2Embedded.Protocol;
using V2Embedded.Tests.Host.Protocol;

namespace V2Embedded.Tests.Host.Link;

/// <summary>Two pseudo-terminals joined back to back, by a cable that may damage bytes.</summary>
internal sealed class NullModem : IDisposable
{
    private readonly Thread _pump;
    private volatile bool _unplugged;

    public NullModem(double damageRate = 0)
    {
        _pump = new Thread(() => Pump(damageRate)) { IsBackground = true };
        _pump.Start();
    }

    public Pty Host { get; } = new();

    public Pty Board { get; } = new();

    /// <summary>Counts the board's replies that show it to be well into a job.</summary>
    public SemaphoreSlim Solving { get; } = new(0);

    /// <summary>Unplugs both ends.</summary>
    public void Dispose()
    {
        if (!_unplugged)
        {
            _unplugged = true;
            _pump.Join();
            Host.Dispose();
            Board.Dispose();
            Solving.Dispose();
        }
    }

    private void Pump(double damageRate)
    {
        var (up, down) = (new Random(1), new Random(2));
        var booted = false;
        while (!_unplugged)
        {
            var (request, reply) = (Host.Read(), Board.Read());
            if (!booted && request.Length > 0)
            {
                // Opening the port has reset the board, which misses these bytes.
                (booted, request, reply) = (true, [], Cable.BootNoise);
            }

            Board.Write(Fuzz.Damage(up, request, damageRate));
            Host.Write(Fuzz.Damage(down, reply, damageRate));
            if (Packet.Decode(reply).Any(packet => packet.Type == MessageType.Status && packet[StatusField.Turns] > 5))
            {
                Solving.Release();
            }

            Thread.Sleep(2);
        }
    }
}
