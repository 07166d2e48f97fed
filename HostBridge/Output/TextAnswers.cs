using Spectre.Console;
using V2Embedded.HostBridge.Display;
using V2Embedded.HostBridge.Solving;
using Status = V2Embedded.HostBridge.Solving.Status;

namespace V2Embedded.HostBridge.Output;

/// <summary>Answers for people. All but the solutions stands behind a #, so the text reads back as input.</summary>
/// <param name="output">Where plain text goes.</param>
/// <param name="screen">The terminal to draw on instead, if there is one.</param>
internal sealed class TextAnswers(TextWriter output, IAnsiConsole? screen = null) : IAnswerWriter
{
    private bool _started;

    public void Write(Answer answer)
    {
        List<Line> lines = [.. _started ? [new Line()] : Array.Empty<Line>(), .. Heading(answer), .. Body(answer)];
        _started = true;
        if (screen is null)
        {
            output.Write(string.Concat(lines.Select(line => line + "\n")));
        }
        else
        {
            screen.Write(new Verbatim(lines.SelectMany(line => line.Ended())));
        }
    }

    private static Line Comment() => new("# ", Theme.Faint);

    private static IEnumerable<Line> Heading(Answer answer)
    {
        yield return Comment().Add(answer.Problem.Name, Theme.Strong);
        yield return Comment().Add(Wording.Verdict(answer), Theme.Of(answer.Status));
        if (answer.State is null)
        {
            yield break;
        }

        // A metered board's clock runs on the estimate, which has a line of its own.
        var effort = answer.Effort;
        string time = effort.Meter is null ? $" in {Wording.Time(effort.Elapsed.TotalSeconds)}" : "";
        string work = $"{Wording.Count(effort.Sweeps, "sweep")}{time} on {effort.Station.Label}, seed {effort.Seed}";
        foreach (string note in Wording.Cost(effort.Meter, effort.Millijoules).Prepend(work))
        {
            yield return Comment().Add(note, Theme.Faint);
        }
    }

    private IEnumerable<Line> Body(Answer answer)
    {
        if (answer.State is not { } state)
        {
            return [];
        }

        var picture = answer.Problem switch
        {
            GridProblem problem => GridPicture.Draw(problem.Grid, state, Look.Of(screen)),
            GraphProblem problem when screen is not null => GraphPicture.Classes(problem.Graph, state, Look.Of(screen)),
            GraphProblem problem => GraphPicture.Listing(problem.Graph, state),
            _ => [],
        };
        var caption = new Line($"best state reached: {Wording.Shortcomings(state)}");
        return answer.Status == Status.Solved ? picture : picture.Prepend(caption).Select(line => Comment().Add(line));
    }
}
