namespace V2Embedded.Protocol;

/// <summary>The places of the fields in Info.</summary>
public static class InfoField
{
    /// <summary>The newest version of the protocol that the board speaks.</summary>
    public const int Protocol = 0;

    /// <summary>The first number of the firmware's release.</summary>
    public const int Major = 1;

    /// <summary>The second.</summary>
    public const int Minor = 2;

    /// <summary>The third.</summary>
    public const int Patch = 3;

    /// <summary>The most bytes that a job may take.</summary>
    public const int MemoryBudget = 4;

    /// <summary>The free bytes of the managed heap.</summary>
    public const int FreeMemory = 5;
}
