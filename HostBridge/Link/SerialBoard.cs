namespace V2Embedded.HostBridge.Link;

/// <summary>A board on a serial port.</summary>
internal sealed class SerialBoard(SerialWire wire, Session session) : IBoard
{
    public BoardInfo Info => session.Info;

    public static SerialBoard Open(string port, int baudRate, TimeSpan patience, CancellationToken cancellation)
    {
        var wire = SerialWire.Open(port, baudRate);
        try
        {
            return new SerialBoard(wire, new Session(wire, port, Random.Shared.Next(), patience, cancellation));
        }
        catch
        {
            wire.Dispose();
            throw;
        }
    }

    public JobResult Run(Job job, Action<Snapshot>? progress, CancellationToken cancellation) =>
        session.Run(job, progress, cancellation);

    public void Dispose() => wire.Dispose();
}
