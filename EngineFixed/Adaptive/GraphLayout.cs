namespace V2Embedded.EngineFixed.Adaptive;

/// <summary>A graph's edges and cliques, indexed by vertex once for all colours.</summary>
/// <remarks>
/// With colours c from 0, spin c·V + v is vertex v in colour c. Vertex v has two runs in <see cref="Links"/>: its
/// neighbours by plain edges from Starts[2v], then its cliques from Starts[2v + 1] up to Starts[2v + 2].
/// </remarks>
internal sealed class GraphLayout(Shape shape, byte[] data)
{
    /// <summary>The most neighbours of a vertex, repeats included: what a lane can count.</summary>
    public const int MaxDegree = 65535;

    public readonly int Vertices = shape.Vertices;
    public readonly int Colours = shape.Colours;
    public readonly int[] Starts = new int[(2 * shape.Vertices) + 1];
    public readonly ushort[] Links = new ushort[(2 * shape.Edges) + shape.Members];

    /// <summary>Where each clique's vertices start in <see cref="Members"/>, and where the last one's end.</summary>
    public readonly int[] MemberStarts = new int[shape.Cliques + 1];

    public readonly ushort[] Members = new ushort[shape.Members];

    /// <summary>Each vertex's fixed colour from 1, or 0.</summary>
    public readonly byte[] Clues = new byte[shape.Vertices];

    /// <summary>Each spin's level at a start: 0, Struck or Given. Empty if there are no clues.</summary>
    public readonly byte[] StartLevels = new byte[shape.Clues == 0 ? 0 : shape.Vertices * shape.Colours];

    /// <summary>Each vertex's neighbours, repeats included.</summary>
    public readonly int[] Degrees = new int[shape.Vertices];

    /// <summary>The mean of the degrees, rounded down, plus 1.</summary>
    public int MeanDegree;

    private const int Fields = 18;

    private readonly byte[] _data = data;
    private readonly int _clues = shape.Clues;
    private readonly int _edges = shape.Edges;

    /// <summary>For each vertex, the last clique (from 1) in which it was seen.</summary>
    private readonly int[] _seenIn = new int[shape.Vertices];

    private long _degreeSum;
    private Pass _pass;
    private int _done;
    private int _instructions;

    // A counting sort: count each run, sum the counts into ends, then fill each run backwards down to its start.
    private enum Pass
    {
        ReadClues,
        CountEdges,
        ReadCliques,
        SumRuns,
        LinkEdges,
        LinkCliques,
        Strike,
        Done,
    }

    public static long Bytes(Shape shape) =>
        Heap.Instance(Fields) + Heap.Array((2 * shape.Vertices) + 1, 4)
        + Heap.Array((2 * shape.Edges) + shape.Members, 2) + Heap.Array(shape.Cliques + 1, 4)
        + Heap.Array(shape.Members, 2) + Heap.Array(shape.Vertices, 1) + (2 * Heap.Array(shape.Vertices, 4))
        + Heap.Array(shape.Clues == 0 ? 0 : shape.Vertices * shape.Colours, 1)
        + (shape.Cliques > AdaptiveMachine.MaxIndex ? Heap.Unaddressable : 0);

    /// <summary>Checks and indexes some more of the data.</summary>
    /// <returns>Building while there is more to do, then Running or Invalid.</returns>
    public MachineState Build(ref int instructions)
    {
        _instructions = instructions;
        do
        {
            int items = _pass switch
            {
                Pass.ReadClues or Pass.Strike => _clues,
                Pass.CountEdges or Pass.LinkEdges => _edges,
                Pass.SumRuns => Vertices,
                _ => MemberStarts.Length - 1,
            };
            if (_done == items)
            {
                _done = 0;
                _pass++;
            }
            else if (!Advance(items))
            {
                return MachineState.Invalid;
            }
        }
        while (_pass != Pass.Done && _instructions > 0);

        instructions = _instructions;
        return _pass != Pass.Done ? MachineState.Building
            : MemberStarts[MemberStarts.Length - 1] == Members.Length ? MachineState.Running : MachineState.Invalid;
    }

    private bool Advance(int items) => _pass switch
    {
        Pass.ReadClues => ReadClue(_done++),
        Pass.CountEdges => CountEdges(_done, Batch(items)),
        Pass.ReadCliques => ReadClique(_done++),
        Pass.SumRuns => SumRuns(_done, Batch(items)),
        Pass.LinkEdges => LinkEdges(_done, Batch(items)),
        Pass.LinkCliques => LinkClique(_done++),
        _ => Strike(ReadVertex(3 * _done++)),
    };

    /// <summary>Takes as many small items as the slice has room for, and returns where they end.</summary>
    private int Batch(int items)
    {
        const int InstructionsPerItem = 70;
        int batch = _instructions < InstructionsPerItem ? 1 : _instructions / InstructionsPerItem;
        batch = batch < items - _done ? batch : items - _done;
        _instructions -= batch * InstructionsPerItem;
        return _done += batch;
    }

    private int ReadVertex(int at) => _data[at] | (_data[at + 1] << 8);

    private bool ReadClue(int clue)
    {
        int vertex = ReadVertex(3 * clue);
        byte colour = _data[(3 * clue) + 2];
        if (vertex >= Vertices || colour == 0 || colour > Colours || Clues[vertex] != 0)
        {
            return false;
        }

        Clues[vertex] = colour;
        _instructions -= 120;
        return true;
    }

    private bool CountEdges(int from, int to)
    {
        byte[] bytes = _data;
        int[] starts = Starts;
        int vertices = Vertices;
        for (int at = (3 * _clues) + (4 * from), end = at + (4 * (to - from)); at < end; at += 4)
        {
            int one = bytes[at] | (bytes[at + 1] << 8);
            int other = bytes[at + 2] | (bytes[at + 3] << 8);
            if (one >= vertices || other >= vertices || one == other)
            {
                return false;
            }

            starts[2 * one]++;
            starts[2 * other]++;
        }

        return true;
    }

    private bool ReadClique(int clique)
    {
        int member = MemberStarts[clique];
        int at = (3 * _clues) + (4 * _edges) + clique + (2 * member);
        int size = _data[at++];
        if (size < 3 || member + size > Members.Length)
        {
            return false;
        }

        MemberStarts[clique + 1] = member + size;
        for (int end = member + size; member < end; member++, at += 2)
        {
            int vertex = _data[at] | (_data[at + 1] << 8);
            if (vertex >= Vertices || _seenIn[vertex] == clique + 1)
            {
                return false;
            }

            _seenIn[vertex] = clique + 1;
            Degrees[vertex] += size - 1;
            Members[member] = (ushort)vertex;
            Starts[(2 * vertex) + 1]++;
        }

        _instructions -= 100 + (80 * size);
        return true;
    }

    private bool SumRuns(int from, int to)
    {
        int[] starts = Starts;
        int end = from == 0 ? 0 : starts[(2 * from) - 1];
        for (int run = 2 * from; run < 2 * to; run += 2)
        {
            int degree = Degrees[run >> 1] += starts[run];
            if (degree > MaxDegree)
            {
                return false;
            }

            _degreeSum += degree;
            end = starts[run] += end;
            end = starts[run + 1] += end;
        }

        starts[2 * Vertices] = end;
        MeanDegree = (int)(_degreeSum / Vertices) + 1;
        return true;
    }

    private bool LinkEdges(int from, int to)
    {
        byte[] bytes = _data;
        int[] starts = Starts;
        ushort[] links = Links;
        for (int at = (3 * _clues) + (4 * from), end = at + (4 * (to - from)); at < end; at += 4)
        {
            int one = bytes[at] | (bytes[at + 1] << 8);
            int other = bytes[at + 2] | (bytes[at + 3] << 8);
            links[--starts[2 * one]] = (ushort)other;
            links[--starts[2 * other]] = (ushort)one;
        }

        return true;
    }

    private bool LinkClique(int clique)
    {
        int end = MemberStarts[clique + 1];
        for (int member = MemberStarts[clique]; member < end; member++)
        {
            Links[--Starts[(2 * Members[member]) + 1]] = (ushort)clique;
        }

        _instructions -= 100 + (35 * (end - MemberStarts[clique]));
        return true;
    }

    /// <summary>Fixes a precoloured vertex's spins and strikes its colour from its own neighbours only.</summary>
    private bool Strike(int vertex)
    {
        int colour = Clues[vertex] - 1;
        int clashes = 0;
        for (int link = Starts[2 * vertex]; link < Starts[(2 * vertex) + 2]; link++)
        {
            // An edge leads to one neighbour in the links, and a clique to a run of the members.
            bool isEdge = link < Starts[(2 * vertex) + 1];
            int clique = Links[link];
            ushort[] neighbours = isEdge ? Links : Members;
            int end = isEdge ? link + 1 : MemberStarts[clique + 1];
            for (int at = isEdge ? link : MemberStarts[clique]; at < end; at++)
            {
                int neighbour = neighbours[at];
                clashes += neighbour != vertex && Clues[neighbour] == colour + 1 ? 1 : 0;
                StartLevels[(colour * Vertices) + neighbour] = Lanes.Struck;
                _instructions -= 80;
            }
        }

        for (int other = 0; other < Colours; other++)
        {
            StartLevels[(other * Vertices) + vertex] = (byte)(other == colour ? Lanes.Given : Lanes.Struck);
        }

        _instructions -= 100 + (25 * Colours);
        return clashes == 0;
    }
}
