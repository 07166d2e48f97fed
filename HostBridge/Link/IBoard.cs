namespace V2Embedded.HostBridge.Link;

/// <summary>What a board says of itself.</summary>
/// <param name="Name">Its profile's name.</param>
/// <param name="Port">Its serial port, or null for the virtual board.</param>
/// <param name="ProtocolVersion">The version of the wire protocol.</param>
/// <param name="FirmwareVersion">The firmware's release.</param>
/// <param name="MemoryBudget">The most bytes that a job may take.</param>
/// <param name="FreeMemory">The free bytes of its managed heap.</param>
internal sealed record BoardInfo(
    string Name, string? Port, int ProtocolVersion, string FirmwareVersion, int MemoryBudget, int FreeMemory);

/// <summary>A connected board, virtual or serial. It runs one job at a time.</summary>
internal interface IBoard : IDisposable
{
    BoardInfo Info { get; }

    /// <summary>Runs a job on the calling thread. Cancelling does not throw: it returns the best state so far.</summary>
    /// <exception cref="V2Exception">The board or its link failed, and retrying did not help.</exception>
    JobResult Run(Job job, Action<Snapshot>? progress, CancellationToken cancellation);
}
