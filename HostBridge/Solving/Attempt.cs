using V2Embedded.HostBridge.Link;
using V2Embedded.HostBridge.Tracing;

namespace V2Embedded.HostBridge.Solving;

/// <summary>A finished job.</summary>
/// <param name="Result">What the board says of it.</param>
/// <param name="State">What the host makes of its best state, if it has one.</param>
/// <param name="Trace">Its recording, if one was asked for.</param>
internal sealed record Attempt(JobResult Result, Review? State, TraceReport? Trace)
{
    public bool IsProper => State is { IsProper: true };

    public bool IsRefused => Result.Outcome == JobOutcome.Refused;
}
