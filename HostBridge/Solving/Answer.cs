using V2Embedded.HostBridge.Link;
using V2Embedded.HostBridge.Tracing;

namespace V2Embedded.HostBridge.Solving;

/// <summary>The result for one instance.</summary>
/// <param name="Problem">The instance.</param>
/// <param name="Status">Solved only if the host has verified the state.</param>
/// <param name="Effort">How it was obtained.</param>
internal sealed record Answer(Problem Problem, Status Status, Effort Effort)
{
    /// <summary>The solution, or else the best state reached, if there is one.</summary>
    public Review? State { get; init; }

    /// <summary>When not solved, the cause.</summary>
    public string? Message { get; init; }

    /// <summary>The number of different colours in a proper colouring.</summary>
    public int? Colours { get; init; }

    /// <summary>The colours that a graph is proved to need.</summary>
    public int? LowerBound { get; init; }

    /// <summary>Whether Ctrl-C or the board's button cut the work short.</summary>
    public bool Interrupted { get; init; }

    /// <summary>Whether a board with more memory might have solved it.</summary>
    public bool WantsMemory { get; init; }

    /// <summary>The recording of the job that gave <see cref="State"/>, if one was asked for.</summary>
    public (TraceReport Report, Snapshot? Final)? Trace { get; init; }

    public bool IsOptimal => Colours is not null && Colours == LowerBound;
}
