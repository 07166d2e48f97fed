using V2Embedded.EngineFixed;
using V2Embedded.HostBridge.Problems;

namespace V2Embedded.HostBridge.Link;

/// <summary>One run of one instance on one board.</summary>
internal sealed record Job(Instance Instance, RunSettings Settings)
{
    /// <summary>The longest that it may solve, or null for no limit but the sweeps.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>The board time between snapshots, or null for none.</summary>
    public TimeSpan? ProgressInterval { get; init; }

    /// <summary>
    /// If above 0, snapshots come by sweeps instead (every sweep at first, then ever more thinly, a few thousand at
    /// most) and carry the phases of this many vertices, from the first.
    /// </summary>
    public int TracedVertices { get; init; }
}
