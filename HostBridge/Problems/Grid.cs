namespace V2Embedded.HostBridge.Problems;

/// <summary>A Sudoku or a Latin square, complete or not.</summary>
/// <param name="Order">The length of a side.</param>
/// <param name="BoxHeight">The rows of a Sudoku box, or 0 for a Latin square.</param>
/// <param name="Cells">The values from 1, row by row, with 0 for a blank.</param>
internal sealed record Grid(int Order, int BoxHeight, byte[] Cells)
{
    public int BoxWidth => BoxHeight == 0 ? 0 : Order / BoxHeight;
}
