using Spectre.Console;
using V2Embedded.HostBridge.Output;
using V2Embedded.HostBridge.Problems;
using V2Embedded.HostBridge.Solving;

namespace V2Embedded.HostBridge.Display;

/// <summary>Draws the state of a colouring or a cut.</summary>
internal static class GraphPicture
{
    private const int MostBeadRows = 10;
    private const int MostBeadColumns = 25;

    /// <summary>A line for each vertex, with its value.</summary>
    public static IEnumerable<Line> Listing(Graph graph, Review state) =>
        graph.Names.Select((name, vertex) => new Line(
            $"{Escape.Word(name)} {state.Values[vertex]}{(state.Marks[vertex] == Mark.Conflict ? " !" : "")}"));

    /// <summary>The vertices of each colour or side, wrapped to the terminal.</summary>
    public static IEnumerable<Line> Classes(Graph graph, Review state, Look look)
    {
        var classes = Enumerable.Range(0, graph.Names.Count).GroupBy(vertex => state.Values[vertex]);
        foreach (var members in classes.OrderBy(members => members.Key))
        {
            var line = state.Cut is null && members.Key == 0
                ? new Line("undecided:", Theme.Faint)
                : new Line(look.Pick("● ", ""), Theme.Hue(members.Key))
                    .Add($"{(state.Cut is null ? "colour" : "side")} {members.Key}:", Theme.Strong);
            int indent = line.Width;
            foreach (int vertex in members)
            {
                var mark = state.Marks[vertex];
                var name = new Line(Escape.Word(graph.Names[vertex]), mark == Mark.Found ? Style.Plain : Theme.Of(mark))
                    .Add(GridPicture.Cell(0, mark, look).Flag);

                // An unsolved state is printed behind a comment sign, so leave room for one.
                if (line.Width > indent && line.Width + name.Width + 4 > look.Width)
                {
                    yield return line;
                    line = new Line().PadTo(indent);
                }

                line.Add(" ").Add(name);
            }

            yield return line;
        }
    }

    /// <summary>A bead for each of the first vertices, in its colour.</summary>
    public static List<Line> Beads(Review state, Look look)
    {
        // Beads stand apart while there are few of them.
        string gap = state.Values.Length <= MostBeadColumns * MostBeadRows ? " " : "";
        int columns = Math.Clamp(look.Width - 2, 2, 2 * MostBeadColumns) / (gap.Length + 1);
        int shown = Math.Min(state.Values.Length, columns * Math.Min(look.Height, MostBeadRows));
        return
        [
            .. Enumerable.Range(0, Math.Max(shown, 0)).Chunk(columns).Select(row => row.Aggregate(
                new Line(),
                (line, vertex) => line.Add(Bead(state.Values[vertex], state.Marks[vertex], look)).Add(gap))),
        ];
    }

    public static Line Bead(int value, Mark mark, Look look) => mark switch
    {
        Mark.Undecided => new Line(look.Pick("·", "."), Theme.Faint),
        Mark.Conflict => new Line(look.Pick("×", "x"), Theme.Of(mark)),
        Mark.Clue => new Line(look.Pick("■", "#"), new Style(Theme.Hue(value))),
        _ => new Line(value == 0 ? look.Pick("○", "-") : look.Pick("●", "o"), new Style(Theme.Hue(value))),
    };
}
