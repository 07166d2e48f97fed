namespace V2Embedded.Protocol;

/// <summary>The places of the fields in Error.</summary>
public static class ErrorField
{
    /// <summary>The first field of the refused request, or the number of the job that a fault ended.</summary>
    public const int Job = 0;

    /// <summary>The cause, as an <see cref="ErrorCode"/>.</summary>
    public const int Code = 1;

    /// <summary>A number that the code explains.</summary>
    public const int Detail = 2;

    /// <summary>Another, usually the bound that the first has passed.</summary>
    public const int Limit = 3;
}
