namespace V2Embedded.Core;

/// <summary>What the core needs to know of the board that it runs on.</summary>
public sealed class DeviceConfig
{
    /// <summary>The profile's name, in ASCII, as Hello reports it.</summary>
    public string BoardName = "";

    /// <summary>The most heap bytes that one job may take.</summary>
    public int MemoryBudget;

    /// <summary>The idle time before light sleep, 2 s at the least; 0 never sleeps. Waking costs a retry.</summary>
    public int IdleSleepMilliseconds;

    /// <summary>The deep sleep between stand-alone demos while no host speaks; 0 switches that off.</summary>
    public int DeepSleepMilliseconds;

    /// <summary>Mixed with the clock into each demo's seed. It should differ from boot to boot.</summary>
    public int Entropy;
}
