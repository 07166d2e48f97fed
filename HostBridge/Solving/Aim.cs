using V2Embedded.HostBridge.Problems;
using V2Embedded.HostBridge.Tracing;

namespace V2Embedded.HostBridge.Solving;

/// <summary>What one job is after, and how to judge and record its states.</summary>
/// <param name="Instance">What the board is sent.</param>
/// <param name="Given">The state before the board begins: the clues, and 0 elsewhere.</param>
/// <param name="Check">Judges a state from the board.</param>
/// <param name="Record">Starts a recording for a trace page.</param>
internal sealed record Aim(Instance Instance, byte[] Given, Func<byte[], Review> Check, Func<TraceReport> Record)
{
    /// <summary>Whether the job gets only a small part of the budget.</summary>
    public bool IsProbe { get; init; }

    /// <summary>The colours of the best proper colouring before this job, if there is one.</summary>
    public int? BestColours { get; init; }
}
