using System.Collections.Concurrent;

namespace V2Embedded.HostBridge.Solving;

/// <summary>Spreads the work over the boards: a batch is dealt out, and a single instance is raced.</summary>
internal sealed class Dispatcher(IReadOnlyList<Station> stations, SolveSettings settings, Action<string> warn)
{
    /// <summary>How many answers may wait behind a slow one. It bounds the memory of a batch.</summary>
    public const int Window = 256;

    private readonly BoardPool _pool = new(stations, warn);

    /// <summary>
    /// Gives each answer as soon as it and all before it are known. After cancellation it gives the best states of
    /// the instances under way, and ends. No board is busy once the enumeration is disposed.
    /// </summary>
    /// <exception cref="V2Exception">Every board has failed, or the input has.</exception>
    public IEnumerable<Answer> Solve(ProblemFeed feed, CancellationToken cancellation) =>
        stations.Count > 1 && feed.HoldsOne(cancellation) ? Race(feed.Take(cancellation)!, cancellation)
        : Deal(feed, cancellation);

    // Boards block the thread that drives them, so each job gets a thread of its own.
    private static Task<T> Start<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static Task Start(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static void AwaitQuietly(Task task) =>
        task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();

    private IEnumerable<Answer> Deal(ProblemFeed feed, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var dealt = new BlockingCollection<Task<Answer>>();
        using var room = new SemaphoreSlim(Window);
        var dealer = Start(() => DealAll(feed, dealt, room, stop.Token));
        try
        {
            foreach (var answer in dealt.GetConsumingEnumerable(CancellationToken.None))
            {
                yield return answer.GetAwaiter().GetResult();
                room.Release();
            }

            dealer.GetAwaiter().GetResult();
        }
        finally
        {
            stop.Cancel();
            AwaitQuietly(dealer);
            AwaitQuietly(Task.WhenAll(dealt));
        }
    }

    private void DealAll(
        ProblemFeed feed, BlockingCollection<Task<Answer>> dealt, SemaphoreSlim room, CancellationToken stop)
    {
        try
        {
            for (var how = settings; feed.Take(stop) is { } problem; how = how with { Trace = false })
            {
                room.Wait(stop);
                var (station, chosen) = (_pool.Take(), how);
                if (stop.IsCancellationRequested)
                {
                    // An instance whose board has failed may be waiting for this one.
                    _pool.Return(station);
                    break;
                }

                dealt.Add(Start(() => SolveSomewhere(problem, station, chosen, stop)), CancellationToken.None);
            }
        }
        catch (OperationCanceledException)
        {
            // What has been dealt is still collected.
        }
        finally
        {
            dealt.CompleteAdding();
        }
    }

    private Answer SolveSomewhere(Problem problem, Station station, SolveSettings how, CancellationToken stop) =>
        _pool.Use(station, () => problem.Solve(station, how, stop)) switch
        {
            null => SolveSomewhere(problem, _pool.Take(), how, stop),
            { WantsMemory: true } when _pool.TakeLarger(station) is { } larger =>
                SolveSomewhere(problem, larger, how, stop),
            var answer => answer,
        };

    private IEnumerable<Answer> Race(Problem problem, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var runners = stations
            .Select((_, lane) => (Station: _pool.Take(), How: settings with { Seed = settings.Seed + lane }))
            .Select(r => Start(() => _pool.Use(r.Station, () => problem.Solve(r.Station, r.How, stop.Token))))
            .ToList();
        try
        {
            yield return Winner(runners);
        }
        finally
        {
            stop.Cancel();
            AwaitQuietly(Task.WhenAll(runners));
        }
    }

    /// <summary>The first answer that cannot be bettered, or else the best of them all.</summary>
    private static Answer Winner(List<Task<Answer?>> runners)
    {
        foreach (var runner in Task.WhenEach(runners).ToBlockingEnumerable())
        {
            if (runner.GetAwaiter().GetResult() is { Status: Status.Solved } answer
                && (answer.Problem.StopsAtFirstSolution || answer.IsOptimal))
            {
                return answer;
            }
        }

        return runners.Select(runner => runner.Result).OfType<Answer>().MinBy(answer => (
            answer.Status,
            answer.Colours,
            answer.State is { } state ? state.Conflicts + state.Undecided : int.MaxValue,
            -answer.State?.Cut))!;
    }
}
