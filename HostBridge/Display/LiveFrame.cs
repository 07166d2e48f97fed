using Spectre.Console;
using V2Embedded.HostBridge.Output;
using V2Embedded.HostBridge.Solving;

namespace V2Embedded.HostBridge.Display;

/// <summary>One frame of the live view: the first board's picture and figures, and a line for each other.</summary>
internal static class LiveFrame
{
    private const int Gutter = 2;
    private const int PanelWidth = 20;

    public static IEnumerable<Line> Draw(IReadOnlyList<Lane> lanes, TimeSpan clock, Look room)
    {
        if (lanes.Count == 0)
        {
            return [];
        }

        var others = lanes.Skip(1).Select(lane => Title(lane, clock, room).Add("  ").Add(Brief(lane, lane.Review())));
        var body = Body(lanes[0], room with { Height = room.Height - lanes.Count });
        return new[] { Title(lanes[0], clock, room) }.Concat(body).Concat(others).Take(room.Height);
    }

    /// <summary>A spinner, to start a line with.</summary>
    public static Line Spin(TimeSpan clock, Look look)
    {
        var frames = (look.Unicode ? Spinner.Known.Dots : Spinner.Known.Line).Frames;
        return new Line(frames[(int)(clock.TotalSeconds * 12 % frames.Count)] + " ", Theme.Accent);
    }

    private static Line Title(Lane lane, TimeSpan clock, Look look) => Spin(clock, look)
        .Add(lane.Latest.Problem.Name, Theme.Strong)
        .Add($" on {lane.Latest.Effort.Station.Label}", Theme.Faint);

    private static IEnumerable<Line> Body(Lane lane, Look room)
    {
        var state = lane.Review();
        var (picture, sample) = Picture(lane.Latest.Problem, state, room with { Height = room.Height - 1 });
        int column = picture.Select(line => line.Width).DefaultIfEmpty().Max() + Gutter;
        List<Line> panel = [.. Panel(lane, state, room), .. Hint(lane), .. state.Cut is null ? Legend(sample) : []];
        if (column + PanelWidth > room.Width || Figures(lane, state).Count() + 1 > room.Height)
        {
            return picture.Prepend(Brief(lane, state));
        }

        return Enumerable.Range(0, Math.Min(room.Height, Math.Max(picture.Count, panel.Count))).Select(row =>
            (picture.ElementAtOrDefault(row) ?? new Line())
                .PadTo(column).Add(panel.ElementAtOrDefault(row) ?? new Line()));
    }

    /// <summary>The richest picture that fits, and how it shows each kind of cell.</summary>
    private static (List<Line> Lines, Func<Mark, Line> Sample) Picture(Problem problem, Review state, Look room)
    {
        if (problem is not GridProblem { Grid: var grid })
        {
            return (GraphPicture.Beads(state, room), mark => GraphPicture.Bead(1, mark, room));
        }

        var numbers = GridPicture.Draw(grid, state, room);
        bool fits = numbers.Count <= room.Height && numbers[0].Width <= room.Width;
        return fits || !room.Colour || !room.Unicode
            ? (numbers, Number)
            : (GridPicture.Mosaic(grid, state), mark => new Line("■", new Style(Theme.Tile(mark))));

        Line Number(Mark mark)
        {
            var (text, flag) = GridPicture.Cell(mark == Mark.Undecided ? 0 : 1, mark, room);
            return new Line(text, Theme.Of(mark)).Add(flag);
        }
    }

    private static IEnumerable<(string Label, string Value)> Figures(Lane lane, Review state)
    {
        var (problem, effort, aim, _) = lane.Latest;
        yield return ("sweeps", $"{effort.Sweeps:N0}");
        yield return state.Cut is { } cut ? ("cut", Wording.Exact(cut)) : ("conflicts", $"{state.Conflicts:N0}");
        if (state.Cut is null)
        {
            yield return ("undecided", $"{state.Undecided:N0}");
        }

        yield return ("time", $"{lane.Elapsed.TotalSeconds:N1} s");
        if (problem is ColouringProblem)
        {
            yield return ("colours", $"{aim.Instance.Shape.Colours}");
        }

        if (aim.BestColours is { } best)
        {
            yield return ("best so far", $"{best}");
        }
    }

    private static Line Brief(Lane lane, Review state) => Figures(lane, state).Aggregate(
        new Line(), (line, figure) => line.Add(figure.Label + " ", Theme.Faint).Add(figure.Value + "  "));

    private static IEnumerable<Line> Panel(Lane lane, Review state, Look look) => Figures(lane, state)
        .Select(figure => new Line(figure.Label, Theme.Faint)
            .PadTo(Math.Max(figure.Label.Length + 1, Lane.Remembered - figure.Value.Length))
            .Add(figure.Value, Theme.Strong))
        .Prepend(new Line())
        .Append(Sparkline(lane.History, fromZero: state.Cut is null, look));

    /// <summary>The search for one colour fewer can last hours on a board, although an answer is in hand.</summary>
    private static IEnumerable<Line> Hint(Lane lane) =>
        lane.Latest.Aim.BestColours is null ? [] : [new Line("Ctrl-C keeps best", Theme.Faint)];

    private static Line Sparkline(IReadOnlyCollection<double> history, bool fromZero, Look look)
    {
        string levels = look.Pick("▁▂▃▄▅▆▇", "_.-=");
        double least = fromZero ? 0 : history.DefaultIfEmpty().Min();
        double range = Math.Max(history.DefaultIfEmpty().Max() - least, double.Epsilon);
        return new Line(
            string.Concat(history.Select(value => levels[(int)((value - least) / range * (levels.Length - 1))])),
            Theme.Accent);
    }

    private static IEnumerable<Line> Legend(Func<Mark, Line> sample) =>
        new[] { Mark.Clue, Mark.Found, Mark.Undecided, Mark.Conflict }
            .Select(mark => sample(mark).PadTo(2).Add(" " + Wording.Keyword(mark), Theme.Faint))
            .Prepend(new Line());
}
