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
        var lines = new List<Line>();
        for (int row = 0; row < grid.Order; row++)
        {
            if (row > 0 && grid.BoxHeight > 0 && row % grid.BoxHeight == 0)
            {
                lines.Add(look.Unicode ? Rule(grid, "├┼┤") : new Line(Joined(grid, '-', '+')[1..^1], Theme.Faint));
            }

            lines.Add(Row(grid, state, row, look));
        }

        return look.Unicode ? [Rule(grid, "╭┬╮"), .. lines, Rule(grid, "╰┴╯")] : lines;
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

    private static Line Row(Grid grid, Review state, int row, Look look)
    {
        var line = new Line(look.Pick("│ ", ""), Theme.Faint);
        for (int column = 0; column < grid.Order; column++)
        {
            if (column > 0 && column % Span(grid) == 0)
            {
                line.Add(look.Pick("│ ", "| "), Theme.Faint);
            }

            int cell = (row * grid.Order) + column;
            var (text, flag) = Cell(state.Values[cell], state.Marks[cell], look);
            line.Add(text.PadLeft(Digits(grid)), Theme.Of(state.Marks[cell]));
            line.Add(look.Unicode || column < grid.Order - 1 ? flag.PadRight(1) : flag);
        }

        return line.Add(look.Pick("│", ""), Theme.Faint);
    }

    private static Line Rule(Grid grid, string joints) =>
        new(joints[0] + Joined(grid, '─', joints[1]) + joints[2], Theme.Faint);

    private static string Joined(Grid grid, char dash, char joint) => string.Join(
        joint, Enumerable.Repeat(new string(dash, (Span(grid) * (Digits(grid) + 1)) + 1), grid.Order / Span(grid)));

    private static int Span(Grid grid) => grid.BoxHeight == 0 ? grid.Order : grid.BoxWidth;

    private static int Digits(Grid grid) => grid.Order > 9 ? 2 : 1;
}
