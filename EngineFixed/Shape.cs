namespace V2Embedded.EngineFixed;

/// <summary>An instance's kind and counts: enough to know its memory before any of its data is at hand.</summary>
/// <remarks>
/// The data is one byte array. Vertices count from 0 and colours from 1, and 16-bit values are little-endian.
/// <code>
/// Grid       Vertices × (value u8, 0 for a blank), row by row
/// Colouring  Clues × (vertex u16, colour u8), Edges × (vertex u16, vertex u16),
///            Cliques × (size u8, then size × vertex u16)
/// Cut        Edges × (vertex u16, vertex u16, weight i16)
/// </code>
/// A clique stands for all the edges among its 3 or more vertices, and cliques may overlap.
/// </remarks>
public sealed class Shape
{
    /// <summary>Vertices are named by 16 bits.</summary>
    public const int MaxVertices = 65535;

    /// <summary>Colours are named by 8 bits.</summary>
    public const int MaxColours = 255;

    /// <summary>The largest grid: its symbols fit the bits of a long.</summary>
    public const int MaxOrder = 64;

    /// <summary>The limit on <see cref="Edges"/> and on <see cref="Members"/>.</summary>
    public const int MaxEdges = 1 << 22;

    /// <summary>What the instance asks for.</summary>
    public ProblemKind Kind;

    /// <summary>The number of vertices, or of a grid's cells.</summary>
    public int Vertices;

    /// <summary>The colours allowed, a grid's order, or 2 for a cut.</summary>
    public int Colours;

    /// <summary>The rows of a Sudoku box, which must divide the order; 0 for anything else.</summary>
    public int BoxHeight;

    /// <summary>The number of filled cells or precoloured vertices.</summary>
    public int Clues;

    /// <summary>The number of edges listed one by one.</summary>
    public int Edges;

    /// <summary>The number of cliques listed.</summary>
    public int Cliques;

    /// <summary>The sum of the cliques' sizes.</summary>
    /// <remarks>
    /// For a grid: the number of (blank cell, value) pairs that no clue forbids, or more. 0 makes the board allow for
    /// every value in every blank cell, which gives the same run in more memory.
    /// </remarks>
    public int Members;

    /// <summary>The length of the instance's data. Meaningful only if <see cref="IsValid"/>.</summary>
    public int DataLength() => Kind switch
    {
        ProblemKind.Grid => Vertices,
        ProblemKind.Colouring => (3 * Clues) + (4 * Edges) + Cliques + (2 * Members),
        _ => 6 * Edges,
    };

    /// <summary>Whether the counts are within the limits and agree with each other.</summary>
    public bool IsValid()
    {
        if (!Within(Vertices, 0, MaxVertices) || !Within(Colours, 1, MaxColours) || !Within(Clues, 0, Vertices)
            || !Within(Edges, 0, MaxEdges) || !Within(Members, 0, MaxEdges) || !Within(Cliques, 0, Members / 3))
        {
            return false;
        }

        return Kind switch
        {
            ProblemKind.Grid => Colours <= MaxOrder && Vertices == Colours * Colours && Edges + Cliques == 0
                && (BoxHeight == 0 || (BoxHeight > 0 && Colours % BoxHeight == 0)),
            ProblemKind.Colouring => BoxHeight == 0 && Members <= 255 * Cliques,
            ProblemKind.Cut => Colours == 2 && BoxHeight == 0 && Clues + Members == 0,
            _ => false,
        };
    }

    private static bool Within(int value, int least, int most) => value >= least && value <= most;
}
