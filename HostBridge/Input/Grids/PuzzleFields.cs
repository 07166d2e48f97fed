using System.Text.RegularExpressions;
using V2Embedded.HostBridge.Input.Text;

namespace V2Embedded.HostBridge.Input.Grids;

/// <summary>Picks the puzzle from a line that may also hold an id, a rating, a solution or the rest of a link.</summary>
/// <remarks>It remembers the columns of earlier lines, so that a record that has lost its puzzle is noticed.</remarks>
internal sealed partial class PuzzleFields(GridKind kind)
{
    /// <summary>No shorter field is taken for a puzzle: it could be an id.</summary>
    public const int Shortest = 16;

    private static readonly char[] Separators = [.. " \t,;:|\"'`=()[]<>#"];
    private static readonly char[] LinkSeparators = [.. Separators, .. "/?&"];

    private bool _hasSolutions;
    private int _columns;
    private int _nameColumn = -1;

    public static bool NamesPuzzle(string label) => PuzzleLabel().IsMatch(label);

    public static bool NamesSolution(string label) => SolutionLabel().IsMatch(label);

    public static bool NamesId(string label) => IdLabel().IsMatch(label);

    /// <summary>The line as a puzzle or as a record that lacks one; null if it is neither.</summary>
    public GridLine? Pick(int number, string text)
    {
        var fields = Fields(text);
        var candidates = Candidates(text, fields).OrderByDescending(cells => cells.Length).ToList();
        if (candidates.Count == 0)
        {
            return TakeHeader(fields) || _columns < 2 || fields.Length != _columns || fields.Count(f => f != "") < 2
                ? null
                : new GridLine(number, LineKind.Missing, text);
        }

        // The longest field that is not a finished grid. Beside a solution, that may be a puzzle cut short.
        var solutions = candidates.FindAll(cells => IsGrid(cells, out var complete) && complete);
        var puzzle = candidates.Except(solutions).FirstOrDefault(
            cells => solutions.Count == 0 || cells.Length >= solutions[0].Length || IsMostlyBlank(cells));
        if (puzzle is null && solutions.Count == 1 && _hasSolutions && fields.Length > 1)
        {
            return new GridLine(number, LineKind.Missing, text);
        }

        _hasSolutions |= puzzle is not null && solutions.Count > 0;
        _columns = fields.Length;
        return new GridLine(number, LineKind.Puzzle, text) { Cells = puzzle ?? solutions[0], Name = Id(text, fields) };
    }

    private static string[] Fields(string text) =>
        (RowSplitter.Delimiter(text) is { } delimiter ? Delimited.Split(text, delimiter) : null) ?? [text];

    // Tells a piece of a puzzle from a long number, such as a time.
    private static bool IsMostlyBlank(string[] cells) =>
        cells.Length > 2 * Shortest ? cells.Any(Symbols.IsBlank) : 3 * cells.Count(Symbols.IsBlank) > cells.Length;

    // A damaged puzzle has to be reported, but a hash or a long word is not one.
    private static bool LooksLikePuzzle(string word, bool inLink) =>
        word.Count(Symbols.IsMark) >= 0.9 * word.Length
        || (!inLink && word.Length > 64 && (word.Count(char.IsAsciiDigit) >= 10 || word.Length >= 100));

    private IEnumerable<string[]> Candidates(string text, string[] fields)
    {
        var isLink = text.Contains("://", StringComparison.Ordinal);
        var words = (isLink ? Uri.UnescapeDataString(text).Split(LinkSeparators) : text.Split(Separators))
            .Where(word => word.Length >= Shortest && word.AsSpan().ContainsAnyExcept('-', '_', '*'))
            .Select(word => (Word: word, Cells: Symbols.Spell(word)))
            .Where(word => LooksLikePuzzle(word.Word, isLink) || IsGrid(word.Cells, out _))
            .Select(word => word.Cells);

        // A field may spell its puzzle out, in groups or cell by cell.
        var spelt = fields.Select(field => field[(field.LastIndexOf(':') + 1)..])
            .Where(field => field.Length > 2 * Shortest && field.AsSpan().Trim().ContainsAny(" ,|/"))
            .Where(field => field.Split(LinkSeparators).All(word => word.Length < Shortest))
            .Select(field => RowSplitter.Split(0, field))
            .Where(row => !row.IsUneven && row.Width > 2 * Shortest && row.Cells.All(Symbols.IsCell))
            .Select(row => row.Cells);
        return words.Concat(spelt);
    }

    private bool IsGrid(string[] cells, out bool complete)
    {
        var order = kind.OrderOf(cells.Length);
        var wrong = 0;
        complete = order > 0 && !Symbols.Decode(cells, order, out wrong, out _).Contains((byte)0);
        return wrong < 0;
    }

    private bool TakeHeader(string[] fields)
    {
        var (puzzles, solutions) = (fields.Any(NamesPuzzle), fields.Any(NamesSolution));
        if (fields.Count(field => field != "") < 2 || !(puzzles || solutions))
        {
            return false;
        }

        (_hasSolutions, _columns) = (puzzles && solutions, fields.Length);
        _nameColumn = Array.FindIndex(fields, NamesId);
        return true;
    }

    // The column that the header calls the name, else a short first field that is not a rating.
    private string? Id(string text, string[] fields)
    {
        if (_nameColumn >= 0 && _nameColumn < fields.Length)
        {
            return fields[_nameColumn] is "" ? null : fields[_nameColumn];
        }

        var id = LeadingId().Match(fields[0]).Value.Trim();
        var isId = id.Length > 0 && id.Length < text.Trim().Length && !text.Contains("://", StringComparison.Ordinal);
        return isId && !Rating().IsMatch(id) ? id : null;
    }

    [GeneratedRegex(@"^(puzzle|quiz|quizze|question|problem|board|grid|sudoku)s?$", RegexOptions.IgnoreCase)]
    private static partial Regex PuzzleLabel();

    [GeneratedRegex(@"^\W*(solution|answer|solved)s?(\b|_)", RegexOptions.IgnoreCase)]
    private static partial Regex SolutionLabel();

    [GeneratedRegex(@"^(puzzle[ _]?)?(id|name|title)$", RegexOptions.IgnoreCase)]
    private static partial Regex IdLabel();

    [GeneratedRegex(@"^\s*([^\s:|=]{1,15}(\s+|$|(?=[:|]))){1,4}")]
    private static partial Regex LeadingId();

    [GeneratedRegex(@"^\d+[.,]\d+$")]
    private static partial Regex Rating();
}
