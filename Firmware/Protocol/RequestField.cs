namespace V2Embedded.Protocol;

/// <summary>The places of the fields in Data, Poll and Cancel.</summary>
public static class RequestField
{
    /// <summary>The job's number.</summary>
    public const int Job = 0;

    /// <summary>Where the bytes go in the data, or where a Poll wants the result from. Cancel has none.</summary>
    public const int Offset = 1;
}
