namespace V2Embedded.EngineFixed;

/// <summary>Where a run stands. The states after <see cref="Running"/> are final.</summary>
public enum MachineState
{
    /// <summary>Checking the data and building the spins. There is no state to read yet.</summary>
    Building = 0,

    /// <summary>The spins are moving.</summary>
    Running = 1,

    /// <summary>A proper colouring was reached, or a cut's run came to its end.</summary>
    Solved = 2,

    /// <summary>The sweeps ran out first.</summary>
    Exhausted = 3,

    /// <summary>The data is out of range, disagrees with its shape, or gives two neighbours the same clue.</summary>
    Invalid = 4,
}
