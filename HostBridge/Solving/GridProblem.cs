using V2Embedded.HostBridge.Problems;
using V2Embedded.HostBridge.Tracing;

namespace V2Embedded.HostBridge.Solving;

/// <summary>A Sudoku or a Latin square to complete.</summary>
internal sealed class GridProblem(string name, Grid grid) : Problem(name)
{
    public Grid Grid { get; } = grid;

    protected override Answer Solve(Session session)
    {
        if (Verifier.Clashes(Grid, Grid.Cells).FirstOrDefault() is (int first, int second, string unit))
        {
            return session.Dismiss(
                Status.Invalid,
                $"contradictory clues: {Place(first)} and {Place(second)} both hold {Grid.Cells[first]} in one {unit}");
        }

        var aim = new Aim(
            InstanceEncoder.Encode(Grid),
            Grid.Cells,
            values => Verifier.Check(Grid, values),
            () => TraceReport.ForGrid(Name, Grid));
        return session.Conclude(session.Run(aim));
    }

    private string Place(int cell) => $"row {(cell / Grid.Order) + 1}, column {(cell % Grid.Order) + 1}";
}
