using System.Diagnostics;
using V2Embedded.EngineFixed;
using V2Embedded.HostBridge.Link;
using V2Embedded.HostBridge.Metering;

namespace V2Embedded.HostBridge.Solving;

/// <summary>One board's work on one instance: runs its jobs from one budget and verifies what comes back.</summary>
internal sealed class Session(Problem problem, Station station, SolveSettings settings, CancellationToken cancellation)
{
    // A probe gets this part of the engine's usual sweeps, and at most this part of what the user's budget has left.
    private const int ProbesInUsualBudget = 64;
    private const int ProbesInUserBudget = 8;

    private readonly Stopwatch _clock = new();
    private Effort _effort = new(station, settings.Seed, 0, TimeSpan.Zero, settings.Meter ? new MeterReading() : null);
    private JobOutcome? _outcome;

    public Dynamics Dynamics => settings.Dynamics;

    /// <summary>Whether the budget is used up or the user has called a halt.</summary>
    public bool IsOver => IsInterrupted || IsOutOfTime || _effort.Sweeps >= settings.MaxSweeps;

    private bool IsInterrupted => _outcome == JobOutcome.Cancelled || cancellation.IsCancellationRequested;

    private bool IsOutOfTime => _outcome == JobOutcome.OutOfTime || _clock.Elapsed >= settings.Timeout;

    /// <exception cref="V2Exception">The board failed, or claimed a solution that is none.</exception>
    public Attempt Run(Aim aim)
    {
        var trace = settings.Trace ? aim.Record() : null;
        var job = new Job(aim.Instance, settings.ForJob(Allowance(aim)))
        {
            Timeout = TimeLeft(),
            ProgressInterval = settings.ProgressInterval,
            TracedVertices = trace?.TracedVertices ?? 0,
        };

        _clock.Start();
        settings.Watcher?.Invoke(new Progress(problem, _effort, aim, null));
        var result = station.Board.Run(job, Observe, cancellation);
        _effort = EffortUpTo(result.Best) with { Meter = _effort.Meter + result.Meter.GetValueOrDefault() };
        _outcome = result.Outcome;

        var attempt = new Attempt(result, result.Best is { } best ? aim.Check(best.Values) : null, trace);
        return result.Outcome == JobOutcome.Solved && !attempt.IsProper ? throw WrongAnswer() : attempt;

        void Observe(Snapshot snapshot)
        {
            trace?.Add(snapshot);
            settings.Watcher?.Invoke(new Progress(problem, EffortUpTo(snapshot), aim, snapshot.Values));
        }
    }

    /// <summary>The answer that an attempt gives, at the cost of all the attempts so far.</summary>
    public Answer Conclude(Attempt attempt) => attempt.IsRefused
        ? Dismiss(Status.Invalid, attempt.Result.Message ?? "refused by the board") with { WantsMemory = true }
        : new Answer(problem, attempt.IsProper ? Status.Solved : Status.Unsolved, _effort)
        {
            State = attempt.State,
            Message = attempt.IsProper ? null : Shortfall(),
            Interrupted = _outcome == JobOutcome.Cancelled || (IsInterrupted && !problem.StopsAtFirstSolution),
            Trace = attempt.Trace is { } trace ? (trace, attempt.Result.Best) : null,
        };

    /// <summary>An answer without a state.</summary>
    public Answer Dismiss(Status status, string cause) => new(problem, status, _effort) { Message = cause };

    public V2Exception WrongAnswer() => new(
        ExitCode.BoardFailure,
        $"{station.Label} gave an answer to {problem.Name} that fails the host's check. "
        + "Run v2 selftest on that board, and flash it again if that fails.");

    private int Allowance(Aim aim)
    {
        var shape = aim.Instance.Shape;
        int usual = Machines.DefaultSweeps(shape, settings.ForJob(0));
        int? left = (int?)(settings.MaxSweeps - _effort.Sweeps);
        if (aim.IsProbe)
        {
            return Math.Max(1, Math.Min(usual / ProbesInUsualBudget, (left ?? int.MaxValue) / ProbesInUserBudget));
        }

        // A time limit replaces the usual sweeps, except for a cut, which plans its whole run by them.
        return left ?? (settings.Timeout is null || shape.Kind == ProblemKind.Cut ? usual : int.MaxValue);
    }

    private TimeSpan? TimeLeft() => settings.Timeout - _clock.Elapsed is { } left
        ? TimeSpan.FromTicks(Math.Max(left.Ticks, TimeSpan.TicksPerMillisecond))
        : null;

    private Effort EffortUpTo(Snapshot? snapshot) => snapshot is null
        ? _effort
        : _effort with { Sweeps = _effort.Sweeps + snapshot.Sweeps, Elapsed = _effort.Elapsed + snapshot.Elapsed };

    private string Shortfall() =>
        cancellation.IsCancellationRequested ? "interrupted"
        : IsInterrupted ? "cancelled on the board"
        : IsOutOfTime ? $"not found within the budget of {settings.Timeout?.TotalSeconds} s"
        : $"not found within the budget of {_effort.Sweeps:N0} {(_effort.Sweeps == 1 ? "sweep" : "sweeps")}";
}
