using V2Embedded.EngineFixed;

namespace V2Embedded.Peers;

/// <summary>
/// Hertz and de Werra's tabu search, with Galinier and Hao's tenure and a greedy start, for graphs without clues.
/// A step gives one conflicting vertex the best colour that is not tabu.
/// </summary>
public sealed class TabuCol : Peer
{
    private readonly Adjacency graph;
    private readonly int colours;
    private readonly int tenureSpread;
    private readonly int tenureTenths;

    // A move is vertex × colours + colour, from 0. These hold its neighbours of that colour, and when its tabu ends.
    private readonly short[] clashes;
    private readonly int[] tabuUntil;

    // The vertices in conflict, and the place of each in that list.
    private readonly ushort[] conflicting;
    private readonly ushort[] places;
    private int conflictingCount;
    private int conflicts;
    private int fewestConflicts;
    private long random;

    /// <summary>A move stays tabu for a random time below the spread, plus tenths of the vertices in conflict.</summary>
    public TabuCol(Shape shape, byte[] data, RunSettings settings, int tenureSpread, int tenureTenths)
        : base(shape, settings)
    {
        this.tenureSpread = tenureSpread;
        this.tenureTenths = tenureTenths;
        graph = new Adjacency(shape, data);
        colours = shape.Colours;
        clashes = new short[shape.Vertices * colours];
        tabuUntil = new int[clashes.Length];
        conflicting = new ushort[shape.Vertices];
        places = new ushort[shape.Vertices];
        random = Generator.Start(settings.Seed);
        for (int vertex = 0; vertex < shape.Vertices; vertex++)
        {
            ColourGreedily(vertex);
        }

        fewestConflicts = conflicts;
        State = shape.Clues != 0 ? MachineState.Invalid : conflicts == 0 ? MachineState.Solved : State;
    }

    /// <summary>Stands in for <see cref="Machines.Create"/>, with the tenure that docs/benchmarks.md derives.</summary>
    public static Machine Create(Shape shape, byte[] data, RunSettings settings) =>
        new TabuCol(shape, data, settings, tenureSpread: 10, tenureTenths: 6);

    /// <inheritdoc/>
    protected override int Advance()
    {
        int move = BestMove();
        if (move >= 0)
        {
            int vertex = move / colours, left = (vertex * colours) + Values[vertex] - 1;
            tabuUntil[left] =
                Sweeps + 1 + Generator.Next(ref random, tenureSpread) + (conflictingCount * tenureTenths / 10);
            conflicts += clashes[move] - clashes[left];
            fewestConflicts = conflicts < fewestConflicts ? conflicts : fewestConflicts;
            if (clashes[move] == 0)
            {
                Unlist(vertex);
            }

            Recolour(vertex, (move % colours) + 1);
            State = conflicts == 0 ? MachineState.Solved : State;
        }

        return 800 + (15 * colours * conflictingCount);
    }

    // Ties fall at random. A tabu move is allowed if it beats every state so far. Returns -1 if none is allowed.
    private int BestMove()
    {
        short[] clash = clashes;
        int[] until = tabuUntil;
        byte[] values = Values;
        ushort[] vertices = conflicting;
        long state = random;
        int k = colours, now = Sweeps, record = fewestConflicts - conflicts, best = -1, bestChange = 1 << 20, ties = 0;
        for (int at = conflictingCount - 1; at >= 0; at--)
        {
            int vertex = vertices[at], move = vertex * k, held = move + values[vertex] - 1, own = clash[held];
            for (int end = move + k, limit = own + bestChange; move < end; move++)
            {
                if (clash[move] > limit || move == held || (until[move] > now && clash[move] - own >= record))
                {
                    continue;
                }

                if (clash[move] < limit)
                {
                    limit = clash[best = move];
                    bestChange = limit - own;
                    ties = 1;
                }
                else if (((state = (state * Generator.Multiplier) + Generator.Increment) >>> 33) % ++ties == 0)
                {
                    best = move;
                }
            }
        }

        random = state;
        return best;
    }

    private void Recolour(int vertex, int colour)
    {
        short[] clash = clashes;
        byte[] values = Values;
        ushort[] neighbours = graph.Neighbours;
        int k = colours, old = values[vertex], from = old - 1, to = colour - 1;
        values[vertex] = (byte)colour;
        for (int at = graph.Start[vertex], end = graph.End[vertex]; at < end; at++)
        {
            int other = neighbours[at], row = other * k;
            if (--clash[row + from] == 0 && values[other] == old)
            {
                Unlist(other);
            }

            if (++clash[row + to] == 1 && values[other] == colour)
            {
                List(other);
            }
        }
    }

    private void ColourGreedily(int vertex)
    {
        short[] clash = clashes;
        byte[] values = Values;
        ushort[] neighbours = graph.Neighbours;
        int k = colours, first = vertex * k, best = first;
        for (int move = first + 1, end = first + k; move < end && clash[best] != 0; move++)
        {
            best = clash[move] < clash[best] ? move : best;
        }

        int to = best - first, colour = to + 1;
        values[vertex] = (byte)colour;
        if (clash[best] != 0)
        {
            conflicts += clash[best];
            List(vertex);
        }

        for (int at = graph.Start[vertex], end = graph.End[vertex]; at < end; at++)
        {
            int other = neighbours[at];
            if (++clash[(other * k) + to] == 1 && values[other] == colour)
            {
                List(other);
            }
        }
    }

    private void List(int vertex)
    {
        places[vertex] = (ushort)conflictingCount;
        conflicting[conflictingCount++] = (ushort)vertex;
    }

    private void Unlist(int vertex)
    {
        ushort last = conflicting[--conflictingCount];
        conflicting[places[last] = places[vertex]] = last;
    }
}
