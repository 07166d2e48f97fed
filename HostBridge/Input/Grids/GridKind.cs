using V2Embedded.EngineFixed;

namespace V2Embedded.HostBridge.Input.Grids;

/// <summary>Sudokus or Latin squares: they are written alike, but come in different sizes.</summary>
internal sealed record GridKind(bool HasBoxes, int MaxOrder)
{
    public static GridKind Sudoku { get; } = new(HasBoxes: true, 25);

    public static GridKind LatinSquare { get; } = new(HasBoxes: false, Shape.MaxOrder);

    /// <summary>The most fields that a row may have: its cells, a label and a delimiter at its end.</summary>
    public int WidestRow => MaxOrder + 2;

    /// <summary>The rows of the squarest box that is no taller than wide: 1 for a prime order.</summary>
    public static int UsualBoxHeight(int order) =>
        Enumerable.Range(1, (int)Math.Sqrt(order)).Last(height => order % height == 0);

    public bool Allows(int order) => order >= 1 && order <= MaxOrder && (!HasBoxes || UsualBoxHeight(order) > 1);

    /// <summary>The order of a grid with this many cells, or 0 if there is none.</summary>
    public int OrderOf(int cells)
    {
        var order = (int)Math.Sqrt(cells);
        return order * order == cells && Allows(order) ? order : 0;
    }
}
