namespace V2Embedded.Tests.Host.Input;

/// <summary>Makes grids as strings of one character a cell, and lays them out as files do.</summary>
internal static class Grids
{
    private const string Alphabet = "0123456789ABCDEFGHIJKLMNOP";

    public static string Solution { get; } = Solved(9, 3);

    public static string First { get; } = Puzzle(9, 3);

    public static string Second { get; } = Puzzle(9, 3, shift: 1);

    public static string Third { get; } = Puzzle(9, 3, shift: 2);

    public static char Symbol(byte value) => Alphabet[value];

    public static int Value(char symbol) => Alphabet.IndexOf(symbol);

    public static string Solved(int order, int boxHeight, int shift = 0) => string.Concat(
        from row in Enumerable.Range(0, order)
        from column in Enumerable.Range(0, order)
        select Alphabet[1 + (((order / boxHeight * (row % boxHeight)) + (row / boxHeight) + column + shift) % order)]);

    public static string Puzzle(int order, int boxHeight, int shift = 0) =>
        string.Concat(Solved(order, boxHeight, shift).Select((symbol, cell) => cell % 7 is 0 or 2 or 3 ? symbol : '0'));

    public static string[] Rows(string grid) => [.. grid.Chunk((int)Math.Sqrt(grid.Length)).Select(r => new string(r))];

    /// <summary>A row a line, with a character for each cell.</summary>
    public static string Compact(string grid) => string.Concat(Rows(grid).Select(row => row + "\n"));

    /// <summary>A row a line, with a number for each cell.</summary>
    public static string Spaced(string grid, string separator = " ", string blank = "0", string end = "") =>
        string.Concat(Rows(grid).Select(row => Join(row, separator, blank) + end + "\n"));

    public static string Ruled(
        string grid, int height = 3, string rule = "------+-------+------", string bar = " | ", string blank = ".")
    {
        var rows = Rows(grid).Select(row => string.Join(
            bar, row.Chunk(row.Length / height).Select(box => Join(box, bar.Length > 1 ? " " : "", blank))));
        return string.Join($"\n{rule}\n", rows.Chunk(height).Select(band => string.Join('\n', band))) + "\n";
    }

    public static string Nested(string grid, string blank = "0", string comma = ", ") =>
        $"[{string.Join(comma, Rows(grid).Select(row => $"[{Join(row, comma, blank)}]"))}]";

    /// <summary>The text with one line, counted from 1, changed; or removed, for null.</summary>
    public static string Change(string text, int line, Func<string, string> change) => string.Join(
        '\n', text.Split('\n').Select((old, index) => index + 1 == line ? change(old) : old).OfType<string>());

    private static string Join(IEnumerable<char> cells, string separator, string blank) =>
        string.Join(separator, cells.Select(cell => cell == '0' ? blank : $"{Value(cell)}"));
}
