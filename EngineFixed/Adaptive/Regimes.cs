namespace V2Embedded.EngineFixed.Adaptive;

/// <summary>The tuned regimes. A run starts in the one that suits its instance and changes at each restart.</summary>
internal static class Regimes
{
    /// <summary>For a grid with few solutions, where the multipliers have to work out which one it is.</summary>
    public static Regime TightGrid() => new()
    {
        Bias = -60, Kick = 24, KickBetween = 34, Drag = 6, Noise = 20, Raise = 4, RaiseScarce = 300, Lower = 28, Memory = 400, Patience = 300,
    };

    /// <summary>For a grid with many solutions, where the spins have to wander until they meet one.</summary>
    public static Regime RoomyGrid() => new()
    {
        Bias = -110, Kick = 47, KickBetween = 38, Drag = 3, Noise = 32, Raise = 16, RaiseScarce = 10, Lower = 15, Memory = 14, Patience = 300,
    };

    public static Regime Graph() => new()
    {
        Bias = -25, Kick = -10, KickBetween = -10, Drag = 3, Noise = 10, Raise = 29, Lower = 16, Memory = 100, Patience = 1000, CliquePull = 70, CliqueRaise = 70, CliqueLower = 36, Blame = 26, Amnesty = 4,
    };
}
