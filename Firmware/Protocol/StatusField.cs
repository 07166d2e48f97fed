namespace V2Embedded.Protocol;

/// <summary>The places of the fields in Status.</summary>
public static class StatusField
{
    /// <summary>The job's number.</summary>
    public const int Job = 0;

    /// <summary>The bytes of data that the board holds.</summary>
    public const int Received = 1;

    /// <summary>A count that grows for as long as the board works on the job.</summary>
    public const int Turns = 2;
}
