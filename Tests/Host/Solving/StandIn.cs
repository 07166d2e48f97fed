using V2Embedded.HostBridge;
using V2Embedded.HostBridge.Link;
using V2Embedded.HostBridge.Profiles;
using V2Embedded.HostBridge.Solving;

namespace V2Embedded.Tests.Host.Solving;

/// <summary>A virtual board under another port's name, whose jobs a test can watch, hold up or spoil.</summary>
internal sealed class StandIn(string port = "bench") : IBoard
{
    private readonly IBoard _board = Boards.OpenVirtual(BoardProfiles.Default);

    /// <summary>The memory that it claims.</summary>
    public int Memory { get; set; }

    public BoardInfo Info => _board.Info with { Port = port, MemoryBudget = Memory };

    public Station Station => new(this, BoardProfiles.Default);

    public List<Job> Jobs { get; } = [];

    /// <summary>Runs before each job, and may give its result in the board's place.</summary>
    public Func<Job, CancellationToken, JobResult> Before { get; set; } = (_, _) => null;

    public Func<JobResult, JobResult> After { get; set; } = result => result;

    public static JobResult Unplug() => throw new V2Exception(ExitCode.BoardFailure, "unplugged");

    public JobResult Run(Job job, Action<Snapshot> progress, CancellationToken cancellation)
    {
        Jobs.Add(job);
        return Before(job, cancellation) ?? After(_board.Run(job, progress, cancellation));
    }

    public Answer Solve(Problem problem, SolveSettings settings = null, CancellationToken cancellation = default) =>
        problem.Solve(Station, settings ?? new SolveSettings(), cancellation);

    public void Dispose() => _board.Dispose();
}
