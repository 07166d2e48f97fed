using V2Embedded.HostBridge.Display;
using V2Embedded.HostBridge.Output;
using V2Embedded.HostBridge.Solving;
using V2Embedded.HostBridge.Tracing;

namespace V2Embedded.HostBridge.Commands;

/// <summary>One run of a solving command: from the instances, through the boards, to the user.</summary>
internal sealed class SolveRun(StationChoice choice, SolveSettings settings, string? tracePath, Presenter presenter)
{
    /// <param name="problems">The instances.</param>
    /// <param name="count">Finds their number for the progress bar, if it can. It may be slow.</param>
    /// <param name="cancellation">Ctrl-C.</param>
    public ExitCode Execute(IEnumerable<Problem> problems, Func<long?> count, CancellationToken cancellation)
    {
        using var feed = new ProblemFeed(problems);
        feed.Open(cancellation);
        var stations = new List<Station>();
        try
        {
            presenter.Announce(choice.Ports.Count == 0 ? null : $"waiting for {string.Join(", ", choice.Ports)}");
            choice.Connect(stations, presenter.Warn, cancellation);
            var watcher = presenter.Start(count);
            var how = settings with
            {
                Meter = choice.Meter,
                Trace = tracePath is not null,
                Watcher = watcher,
                ProgressInterval = watcher is null ? null : choice.ProgressInterval,
            };
            Present(new Dispatcher(stations, how, presenter.Warn).Solve(feed, cancellation));
        }
        finally
        {
            presenter.Finish();
            stations.ForEach(station => station.Board.Dispose());
        }

        return cancellation.IsCancellationRequested ? ExitCode.Interrupted : presenter.ExitCode;
    }

    private void Present(IEnumerable<Answer> answers)
    {
        bool first = true;
        foreach (var answer in answers)
        {
            bool heard = presenter.Show(answer);
            if (first && tracePath is not null)
            {
                WriteTrace(answer, tracePath);
            }

            first = false;
            if (!heard)
            {
                break;
            }
        }
    }

    private void WriteTrace(Answer answer, string path)
    {
        if (answer.Trace is not var (report, final))
        {
            presenter.Warn($"{path} was not written, since {answer.Problem.Name} did not run.");
            return;
        }

        var effort = answer.Effort;
        var (status, dynamics) = (Wording.Keyword(answer.Status), Wording.Keyword(settings.Dynamics));
        var summary = new TraceSummary(status, effort.Station.Label, dynamics, effort.Seed, final)
        {
            Message = answer.Message,
        };
        Destination.Guard(path, () =>
        {
            using var page = File.CreateText(path);
            report.Write(page, summary);
        });
    }
}
