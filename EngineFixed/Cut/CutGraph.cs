namespace V2Embedded.EngineFixed.Cut;

/// <summary>A weighted graph as lists of neighbours, built from the data in three passes.</summary>
/// <remarks>Each pass takes a range, so that it can be spread over many slices.</remarks>
internal sealed class CutGraph
{
    /// <summary>Vertex v has the arcs from Starts[v] up to Starts[v + 1].</summary>
    public readonly int[] Starts;

    public readonly ushort[] Neighbours;
    public readonly short[] Weights;

    /// <summary>The sum of the magnitudes of the edges' weights.</summary>
    public long TotalWeight;

    /// <summary>Whether every weight is 1.</summary>
    public bool IsUnweighted = true;

    private readonly byte[] _data;

    public CutGraph(Shape shape, byte[] data)
    {
        Starts = new int[shape.Vertices + 1];
        Neighbours = new ushort[2 * shape.Edges];
        Weights = new short[2 * shape.Edges];
        _data = data;
    }

    public static long BytesNeeded(Shape shape) =>
        Heap.Instance(6) + Heap.Array(shape.Vertices + 1, sizeof(int))
        + (2 * Heap.Array(2 * shape.Edges, sizeof(short)));

    /// <summary>The first pass, over edges: counts degrees. False for a loop or an end out of range.</summary>
    public bool Count(int first, int end)
    {
        byte[] data = _data;
        int[] starts = Starts;
        int vertices = starts.Length - 1;
        for (int at = 6 * first, stop = 6 * end; at < stop; at += 6)
        {
            int from = data[at] | (data[at + 1] << 8);
            int to = data[at + 2] | (data[at + 3] << 8);
            if (from >= vertices || to >= vertices || from == to)
            {
                return false;
            }

            starts[from]++;
            starts[to]++;
        }

        return true;
    }

    /// <summary>The second pass, over vertices: finds where each list ends.</summary>
    /// <returns>False for a degree that only repeated edges can give, and at which a field could overflow.</returns>
    public bool Place(int first, int end)
    {
        int[] starts = Starts;
        int arcs = first == 0 ? 0 : starts[first - 1];
        for (int vertex = first; vertex < end; vertex++)
        {
            if (starts[vertex] >= Shape.MaxVertices)
            {
                return false;
            }

            starts[vertex] = arcs += starts[vertex];
        }

        starts[starts.Length - 1] = Neighbours.Length;
        return true;
    }

    /// <summary>The third pass, over edges: fills the lists from their ends, and sums the starting fields.</summary>
    /// <returns>The weight of these edges that the spins cut.</returns>
    public long Fill(int first, int end, byte[] headings, int[] field)
    {
        byte[] data = _data;
        int[] starts = Starts;
        int[] signs = Heading.Signs;
        ushort[] neighbours = Neighbours;
        short[] weights = Weights;
        long cut = 0;
        for (int at = 6 * first, stop = 6 * end; at < stop; at += 6)
        {
            int from = data[at] | (data[at + 1] << 8);
            int to = data[at + 2] | (data[at + 3] << 8);
            int weight = (short)(data[at + 4] | (data[at + 5] << 8));
            int forth = --starts[from];
            int back = --starts[to];
            neighbours[forth] = (ushort)to;
            neighbours[back] = (ushort)from;
            weights[forth] = weights[back] = (short)weight;

            int fromSign = signs[headings[from]];
            int toSign = signs[headings[to]];
            field[from] += weight * toSign;
            field[to] += weight * fromSign;
            cut += fromSign == toSign ? 0 : weight;
            TotalWeight += weight < 0 ? -weight : weight;
            IsUnweighted &= weight == 1;
        }

        return cut;
    }
}
