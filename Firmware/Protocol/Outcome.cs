namespace V2Embedded.Protocol;

/// <summary>How a job ended.</summary>
public enum Outcome
{
    /// <summary>It has not: the value in a Progress message.</summary>
    None = 0,

    /// <summary>A proper colouring was reached, or a cut's run came to its end.</summary>
    Solved = 1,

    /// <summary>The sweeps ran out.</summary>
    Exhausted = 2,

    /// <summary>The host or the board's button stopped it.</summary>
    Cancelled = 3,

    /// <summary>The data is out of range, disagrees with its counts, or gives two neighbours the same clue.</summary>
    InvalidData = 4,
}
