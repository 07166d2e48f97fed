using V2Embedded.EngineFixed;

namespace V2Embedded.Peers;

/// <summary>Brélaz's greedy colouring, for up to 64 colours and no clues. A step colours one vertex.</summary>
public sealed class Dsatur : Peer
{
    // A rank is the colours among a vertex's neighbours, above the number of its uncoloured neighbours.
    private const int OneColour = 1 << 16;

    private readonly Adjacency graph;
    private readonly int colours;
    private readonly int[] ranks;
    private readonly long[] forbidden;
    private readonly ushort[] open;
    private int openCount;

    private Dsatur(Shape shape, byte[] data, RunSettings settings)
        : base(shape, settings)
    {
        graph = new Adjacency(shape, data);
        colours = shape.Colours;
        openCount = shape.Vertices;
        ranks = new int[openCount];
        forbidden = new long[openCount];
        open = new ushort[openCount];
        for (int vertex = 0; vertex < openCount; vertex++)
        {
            open[vertex] = (ushort)vertex;
            ranks[vertex] = graph.End[vertex] - graph.Start[vertex];
        }

        State = shape.Clues != 0 || colours > 64 ? MachineState.Invalid
            : openCount == 0 ? MachineState.Solved
            : MachineState.Running;
    }

    /// <summary>Stands in for <see cref="Machines.Create"/>.</summary>
    public static Machine Create(Shape shape, byte[] data, RunSettings settings) => new Dsatur(shape, data, settings);

    /// <inheritdoc/>
    protected override int Advance()
    {
        int vertex = TakeMostSaturated(), colour = 1;
        long bit = 1;
        for (long taken = forbidden[vertex]; (taken & bit) != 0; bit <<= 1)
        {
            colour++;
        }

        if (colour > colours)
        {
            State = MachineState.Exhausted;
            return 0;
        }

        Values[vertex] = (byte)colour;
        Forbid(vertex, bit);
        State = openCount == 0 ? MachineState.Solved : State;
        return 500 + (14 * openCount);
    }

    private int TakeMostSaturated()
    {
        ushort[] vertices = open;
        int[] rank = ranks;
        int last = --openCount, best = -1, place = 0;
        for (int at = 0; at <= last; at++)
        {
            if (rank[vertices[at]] > best)
            {
                best = rank[vertices[at]];
                place = at;
            }
        }

        int vertex = vertices[place];
        vertices[place] = vertices[last];
        return vertex;
    }

    private void Forbid(int vertex, long bit)
    {
        ushort[] neighbours = graph.Neighbours;
        long[] taken = forbidden;
        int[] rank = ranks;
        byte[] values = Values;
        for (int at = graph.Start[vertex], end = graph.End[vertex]; at < end; at++)
        {
            int other = neighbours[at];
            if (values[other] == 0)
            {
                rank[other] += (taken[other] & bit) == 0 ? OneColour - 1 : -1;
                taken[other] |= bit;
            }
        }
    }
}
