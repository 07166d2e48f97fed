namespace V2Embedded.Core;

/// <summary>Where the board's one job stands.</summary>
internal enum JobPhase
{
    /// <summary>There is none.</summary>
    None,

    /// <summary>Its data is arriving.</summary>
    Receiving,

    /// <summary>Its machine is building or moving the spins.</summary>
    Working,

    /// <summary>Its result is kept for the host to fetch.</summary>
    Ended,
}
