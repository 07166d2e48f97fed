using V2Embedded.EngineFixed;

namespace V2Embedded.HostBridge.Link;

/// <summary>What reading its state costs a board, from which the host spaces snapshots and sets its patience.</summary>
internal static class SnapshotCost
{
    // Snapshots at the default interval take at most one part in this many of the board's time.
    private const int Share = 25;

    private const double SlowestInstructionsASecond = 150_000;

    /// <summary>The IL instructions of solving that should lie between two snapshots.</summary>
    public static int Spacing(Job job) =>
        int.CreateSaturating(Share * Instructions(job) * ((job.ProgressInterval ?? default) / Job.DefaultProgressInterval));

    /// <summary>How long the slowest board may be deaf while it reads its state, which it cannot do in slices.</summary>
    public static TimeSpan LongestPause(Job job) =>
        TimeSpan.FromSeconds(2 * Instructions(job) / SlowestInstructionsASecond);

    // An upper estimate: a frame, each spin and edge read once, and each byte's CRC and time on the wire.
    private static double Instructions(Job job)
    {
        var shape = job.Instance.Shape;
        var spins = (double)(shape.Vertices - shape.Clues) * (shape.Kind == ProblemKind.Cut ? 1 : shape.Colours);
        return 1000 + (15 * spins) + (30.0 * (shape.Edges + shape.Members)) + (65.0 * shape.Vertices);
    }
}
