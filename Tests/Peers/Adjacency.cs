using V2Embedded.EngineFixed;

namespace V2Embedded.Peers;

/// <summary>Each vertex's neighbours, once each although the cliques may overlap.</summary>
internal sealed class Adjacency
{
    /// <summary>Where each vertex's neighbours begin.</summary>
    public readonly int[] Start;

    /// <summary>Where they end.</summary>
    public readonly int[] End;

    public readonly ushort[] Neighbours;

    // Fields, like every array of a peer, so that the benchmark finds them when it measures the memory.
    private readonly ushort[] _cliques;
    private readonly int[] _listedBy;

    public Adjacency(Shape shape, byte[] data)
    {
        _cliques = CliqueList.Of(shape, data);
        Start = new int[shape.Vertices];
        End = new int[shape.Vertices];
        Neighbours = new ushort[Reserve()];
        _listedBy = new int[shape.Vertices];
        Fill();
        for (int vertex = 0; shape.Cliques != 0 && vertex < shape.Vertices; vertex++)
        {
            DropRepeats(vertex);
        }
    }

    private int Reserve()
    {
        ushort[] list = _cliques;
        int[] start = Start, end = End;
        for (int at = 0; at < list.Length;)
        {
            int others = list[at++] - 1;
            for (int last = at + others; at <= last; at++)
            {
                end[list[at]] += others;
            }
        }

        int total = 0;
        for (int vertex = 0; vertex < start.Length; vertex++)
        {
            start[vertex] = total;
            total += end[vertex];
            end[vertex] = start[vertex];
        }

        return total;
    }

    private void Fill()
    {
        ushort[] list = _cliques, neighbours = Neighbours;
        int[] ends = End;
        for (int at = 0; at < list.Length;)
        {
            int size = list[at++];
            for (int first = at, end = at + size; at < end; at++)
            {
                int vertex = list[at], written = ends[vertex];
                for (int other = first; other < end; other++)
                {
                    if (other != at)
                    {
                        neighbours[written++] = list[other];
                    }
                }

                ends[vertex] = written;
            }
        }
    }

    private void DropRepeats(int vertex)
    {
        ushort[] neighbours = Neighbours;
        int[] seen = _listedBy;
        int kept = Start[vertex], end = End[vertex], mark = vertex + 1;
        for (int at = kept; at < end; at++)
        {
            ushort other = neighbours[at];
            if (seen[other] != mark)
            {
                seen[other] = mark;
                neighbours[kept++] = other;
            }
        }

        End[vertex] = kept;
    }
}
