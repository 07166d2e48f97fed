namespace V2Embedded.HostBridge.Solving;

/// <summary>What became of an instance, from best to worst.</summary>
internal enum Status
{
    Solved,

    /// <summary>Not found within the budget, or interrupted.</summary>
    Unsolved,

    /// <summary>Bad or contradictory input, or too large for the board.</summary>
    Invalid,
}
