using V2Embedded.EngineFixed;

namespace V2Embedded.HostBridge.Solving;

/// <summary>How to solve each instance. The paper's parameters are in the units of <see cref="RunSettings"/>.</summary>
internal sealed record SolveSettings
{
    public const int DefaultSeed = 1;

    public Dynamics Dynamics { get; init; }

    public int Seed { get; init; } = DefaultSeed;

    /// <summary>The sweeps for all the jobs of an instance together.</summary>
    public int? MaxSweeps { get; init; }

    /// <summary>The time for all the jobs of an instance together.</summary>
    public TimeSpan? Timeout { get; init; }

    public int Lambda { get; init; }

    public int Step { get; init; }

    public int AgitationPeriod { get; init; }

    /// <summary>Whether the board is metered.</summary>
    public bool Meter { get; init; }

    /// <summary>Whether to record the run for a trace page.</summary>
    public bool Trace { get; init; }

    /// <summary>The board time between snapshots, or null for none.</summary>
    public TimeSpan? ProgressInterval { get; init; }

    /// <summary>Told of each job's start and of each snapshot, on the thread that drives the board.</summary>
    public Action<Progress>? Watcher { get; init; }

    public RunSettings ForJob(int maxSweeps) => new()
    {
        Dynamics = Dynamics,
        Seed = Seed,
        MaxSweeps = maxSweeps,
        Lambda = Lambda,
        Step = Step,
        AgitationPeriod = AgitationPeriod,
    };
}
