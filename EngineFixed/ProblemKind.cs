namespace V2Embedded.EngineFixed;

/// <summary>What an instance asks for.</summary>
public enum ProblemKind
{
    /// <summary>Complete a Sudoku or a Latin square.</summary>
    Grid = 1,

    /// <summary>Colour a graph, some of whose vertices may be fixed.</summary>
    Colouring = 2,

    /// <summary>Find a large cut of a weighted graph.</summary>
    Cut = 3,
}
