namespace V2Embedded.EngineFixed.Adaptive;

/// <summary>The tuned regimes. A run starts in the likeliest one and takes the next at each restart.</summary>
internal static class Regimes
{
    public const int OfGrid = 2;
    public const int OfGraph = 3;

    /// <summary>A larger grid has many solutions or many clues, or else is out of a microcontroller's reach.</summary>
    public const int LargestTightOrder = 9;

    public static Regime[] For(Shape shape)
    {
        if (shape.Kind != ProblemKind.Grid)
        {
            return [CalmGraph(), BusyGraph(), StubbornGraph()];
        }

        return shape.Colours <= LargestTightOrder ? [TightGrid(), RoomyGrid()] : [RoomyGrid(), TightGrid()];
    }

    /// <summary>For a grid with few solutions, where the multipliers have to work out which one it is.</summary>
    public static Regime TightGrid() => new()
    {
        Bias = -125,
        Kick = 27,
        KickBetween = 30,
        Drag = 4,
        NoiseBits = 4,
        Raise = 5,
        RaiseUrgent = 275,
        Lower = 37,
        Memory = 160,
        Patience = 500,
    };

    /// <summary>For a grid with many solutions, where the spins have to wander until they meet one.</summary>
    public static Regime RoomyGrid() => new()
    {
        Bias = -145,
        Kick = 52,
        KickBetween = 30,
        Drag = 4,
        NoiseBits = 5,
        Raise = 8,
        RaiseUrgent = 108,
        Lower = 31,
        Memory = 15,
        Patience = 300,
    };

    /// <summary>For a graph that is easy but for a few vertices: spins hold still until they are displaced.</summary>
    public static Regime CalmGraph() => new()
    {
        Bias = 6,
        Kick = -19,
        KickBetween = 8,
        Drag = 4,
        NoiseBits = 5,
        Raise = 3,
        RaiseUrgent = 10,
        Lower = 21,
        Memory = 1000,
        Patience = 12,
        Blame = 35,
        Amnesty = 280,
    };

    /// <summary>For a graph that is hard throughout.</summary>
    public static Regime BusyGraph() => new()
    {
        Bias = 23,
        Kick = 0,
        KickBetween = 8,
        Drag = 4,
        NoiseBits = 5,
        Raise = 48,
        RaiseUrgent = 20,
        Lower = 23,
        Memory = 150,
        Patience = 250,
        Blame = 22,
        Amnesty = 560,
    };

    /// <summary>For a graph whose near misses lie far from its solutions: conflicts are remembered for long.</summary>
    public static Regime StubbornGraph() => new()
    {
        Bias = 10,
        Kick = -11,
        KickBetween = 14,
        Drag = 6,
        NoiseBits = 5,
        Raise = 58,
        RaiseUrgent = 8,
        Lower = 42,
        Memory = 200,
        Patience = 150,
        Blame = 22,
        Amnesty = 2200,
    };
}
