using System.Globalization;
using Spectre.Console;
using V2Embedded.HostBridge.Solving;
using Grid = V2Embedded.HostBridge.Problems.Grid;

namespace V2Embedded.HostBridge.Display;

/// <summary>Draws the state of a Sudoku or a Latin square.</summary>
internal static class GridPicture
{
    /// <summary>The numbers, with rules between the boxes, and in a frame if there are characters for one.</summary>
    public static List<Line> Draw(Grid grid, Review state, Look look)
    {
        // Without margins, order 25 fits 80 columns. The flag of a conflict needs them where there is no colour.
        bool tooWide = Rule(grid, "╭┬╮", margin: " ").Width + "# ".Length > look.Width;
        string margin = tooWide && look.Colour && look.Unicode ? "" : " ";
        var lines = new List<Line>();
        for (int row = 0; row < grid.Order; row++)
        {
            if (row > 0 && grid.BoxHeight > 0 && row % grid.BoxHeight == 0)
            {
                lines.Add(look.Unicode
                    ? Rule(grid, "├┼┤", margin)
                    : new Line(Dashes(grid, '-', '+', margin)[1..^1], Theme.Faint));
            }

            lines.Add(Row(grid, state, row, look, margin));
        }

        return look.Unicode ? [Rule(grid, "╭┬╮", margin), .. lines, Rule(grid, "╰┴╯", margin)] : lines;
    }

    /// <summary>A coloured tile for each cell, two to a character, for a grid whose numbers do not fit.</summary>
    public static List<Line> Mosaic(Grid grid, Review state) =>
    [
        .. state.Marks.Select(Theme.Tile).Chunk(grid.Order).Chunk(2).Select(rows => rows[0].Index().Aggregate(
            new Line(),
            (line, top) => line.Add("▀", new Style(top.Item, rows.Length > 1 ? rows[1][top.Index] : Color.Default)))),
    ];

    /// <summary>A value as a cell shows it, and the flag that marks a conflict where colour cannot.</summary>
    public static (string Text, string Flag) Cell(int value, Mark mark, Look look) => (
        value == 0 ? look.Pick("·", ".") : value.ToString(CultureInfo.InvariantCulture),
        mark == Mark.Conflict && !look.Colour ? "!" : "");

    private static Line Row(Grid grid, Review state, int row, Look look, string margin)
    {
        var line = new Line();
        for (int column = 0; column < grid.Order; column++)
        {
            if (column % Span(grid) == 0 && (column > 0 || look.Unicode))
            {
                line.Add(look.Pick("│", "|") + margin, Theme.Faint);
            }

            int cell = (row * grid.Order) + column;
            var (text, flag) = Cell(state.Values[cell], state.Marks[cell], look);
            string gap = (column + 1) % Span(grid) > 0 ? " " : column < grid.Order - 1 || look.Unicode ? margin : "";
            line.Add(text.PadLeft(Digits(grid)), Theme.Of(state.Marks[cell])).Add(flag.Length > 0 ? flag : gap);
        }

        return line.Add(look.Pick("│", ""), Theme.Faint);
    }

    private static Line Rule(Grid grid, string joints, string margin) =>
        new(joints[0] + Dashes(grid, '─', joints[1], margin) + joints[2], Theme.Faint);

    private static string Dashes(Grid grid, char dash, char joint, string margin)
    {
        var overBox = new string(dash, (Span(grid) * (Digits(grid) + 1)) - 1 + (2 * margin.Length));
        return string.Join(joint, Enumerable.Repeat(overBox, grid.Order / Span(grid)));
    }

    private static int Span(Grid grid) => grid.BoxHeight == 0 ? grid.Order : grid.BoxWidth;

    private static int Digits(Grid grid) => grid.Order > 9 ? 2 : 1;
}
