namespace V2Embedded.HostBridge.Input.Grids;

/// <summary>Collects rows and parts them into grids, so that a faulty grid takes no rows from the next.</summary>
internal sealed class RowGrouper(GridKind kind)
{
    // Rows with nothing between their grids are held back, since only their number shows that one is missing.
    private const int MostHeld = 8192;

    private List<GridLine> _rows = [];

    public bool IsEmpty => _rows.Count == 0;

    /// <summary>Whether the rows are one whole grid, so that a blank line after them can only be its end.</summary>
    public bool IsSquare => _rows.Count > 1 && _rows.TrueForAll(
        row => row.Width == _rows.Count && row.Kind == LineKind.Cells && (row.Gap < 2 || row == _rows[0]));

    /// <summary>Adds a row, and gives the grids that there is no more room to hold.</summary>
    public List<Draft> Add(GridLine row)
    {
        _rows.Add(row with { Place = _rows.Count == 0 ? 0 : _rows[^1].Place + 1 });
        if (_rows.Count < MostHeld || (_rows.Count % Math.Max(1, row.Width) != 0 && _rows.Count < 2 * MostHeld))
        {
            return [];
        }

        var held = _rows;
        var drafts = Flush();
        if (drafts.Count > 1 && drafts[^1].Lines.Count < MostHeld / 2)
        {
            // The last grid may go on.
            _rows = held[held.FindIndex(line => line.Place == drafts[^1].First.Place)..];
            drafts.RemoveAt(drafts.Count - 1);
        }

        return drafts;
    }

    /// <summary>Gives the grids of all the rows held.</summary>
    public List<Draft> Flush()
    {
        var rows = IsEmpty ? [] : Margins.Remove(_rows, kind);
        _rows = [];
        return rows.Count == 0 ? [] : [.. Part(rows).Select(grid => new Draft(grid))];
    }

    // Bands are joined for as long as that brings their number of rows nearer to their width.
    private static bool Continues(List<GridLine> grid, List<GridLine> band)
    {
        var width = Margins.UsualWidth(grid.Concat(band));
        return band.Count < Margins.UsualWidth(band)
            && Math.Abs(grid.Count + band.Count - width) < width - grid.Count;
    }

    private static List<List<GridLine>> SplitAtWidestGaps(List<GridLine> rows)
    {
        var widest = rows.Skip(1).Select(row => row.Gap).DefaultIfEmpty().Max();
        var parts = new List<List<GridLine>>();
        foreach (var row in rows)
        {
            if (parts.Count == 0 || row.Gap == widest)
            {
                parts.Add([]);
            }

            parts[^1].Add(row);
        }

        return parts;
    }

    private IEnumerable<List<GridLine>> Part(List<GridLine> rows, int depth = 0)
    {
        var bare = Margins.WithoutLabels(rows, kind);
        var width = Math.Max(1, Margins.UsualWidth(bare));
        if (bare.Count == width && bare.TrueForAll(row => row.Width == width))
        {
            return [bare];
        }

        var parts = SplitAtWidestGaps(rows);
        if (parts.Count == rows.Count || depth == InputLimits.Depth)
        {
            return bare.Count % width == 0 ? bare.Chunk(width).Select(Enumerable.ToList) : [bare];
        }

        var grids = new List<List<GridLine>>();
        foreach (var part in parts)
        {
            if (grids.Count > 0 && Continues(grids[^1], part))
            {
                grids[^1].AddRange(part);
            }
            else
            {
                grids.Add(part);
            }
        }

        return grids.Count == 1 ? grids : grids.SelectMany(grid => Part(grid, depth + 1));
    }
}
