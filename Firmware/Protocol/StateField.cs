namespace V2Embedded.Protocol;

/// <summary>The places of the fields in Progress and Result.</summary>
public static class StateField
{
    /// <summary>The job's number.</summary>
    public const int Job = 0;

    /// <summary>How the job ended, as an <see cref="Protocol.Outcome"/>.</summary>
    public const int Outcome = 1;

    /// <summary>The sweeps begun.</summary>
    public const int Sweeps = 2;

    /// <summary>The time since the last of the data arrived, by the board's clock.</summary>
    public const int Microseconds = 3;

    /// <summary>The violated constraints, or the weight of the cut.</summary>
    public const int Score = 4;

    /// <summary>The bytes of the whole state; 0 if the job ended before it had one.</summary>
    public const int Length = 5;

    /// <summary>Where this chunk lies in the state.</summary>
    public const int Offset = 6;
}
