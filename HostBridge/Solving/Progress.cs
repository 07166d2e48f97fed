namespace V2Embedded.HostBridge.Solving;

/// <summary>Where a board stands with an instance.</summary>
/// <param name="Problem">The instance.</param>
/// <param name="Effort">The work so far.</param>
/// <param name="Aim">What the current job is after.</param>
/// <param name="Values">The job's latest state, or null before its first snapshot.</param>
internal sealed record Progress(Problem Problem, Effort Effort, Aim Aim, byte[]? Values);
