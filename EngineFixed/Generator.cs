namespace V2Embedded.EngineFixed;

/// <summary>A 64-bit linear congruential generator. Only its upper bits are fit for use.</summary>
/// <remarks>
/// The caller owns the state, so that a hot loop can keep it in a local and take the step without a call:
/// <c>state = (state * Multiplier) + Increment</c>.
/// </remarks>
public static class Generator
{
    /// <summary>The multiplier of Knuth's MMIX generator.</summary>
    public const long Multiplier = 6364136223846793005;

    /// <summary>The increment of Knuth's MMIX generator.</summary>
    public const long Increment = 1442695040888963407;

    /// <summary>The first state for a seed, scrambled so that neighbouring seeds give unrelated runs.</summary>
    public static long Start(int seed)
    {
        long state = seed;
        for (int round = 0; round < 3; round++)
        {
            state = (state * Multiplier) + Increment;
            state ^= state >>> 29;
        }

        return state;
    }

    /// <summary>Takes a step and returns a number from 0 to <paramref name="bound"/> − 1.</summary>
    public static int Next(ref long state, int bound)
    {
        state = (state * Multiplier) + Increment;
        return (int)(((state >>> 33) * bound) >> 31);
    }
}
