namespace V2Embedded.EngineFixed.Adaptive;

/// <summary>The packing of σ over four rounding centres, and the step that a packed force leads to.</summary>
/// <remarks>
/// A phase stands at one of five levels on the arc between the poles, and a rounding centre lies between each two.
/// A word has a 16-bit lane for each centre. A spin is on in the lanes below its level.
/// <code>
/// ξ        −1       −½        0       +½       +1
/// level     0 ──┬─── 1 ──┬─── 2 ──┬─── 3 ──┬─── 4
/// lane          0        1        2        3
/// bits        0–15     16–31    32–47    48–63
/// </code>
/// </remarks>
internal static class Lanes
{
    /// <summary>The number of rounding centres, and the level of the on pole.</summary>
    public const int Count = 4;

    /// <summary>From this level up, σ = +1. Colours and violations are read in the lane just below.</summary>
    public const int Middle = 2;

    /// <summary>The shift that brings down the lane in which colourings are read.</summary>
    public const int ReadShift = 16 * (Middle - 1);

    /// <summary>In place of a level: a clue holds the spin off.</summary>
    public const int Struck = 5;

    /// <summary>In place of a level: a clue holds the spin on.</summary>
    public const int Given = 6;

    /// <summary>A 1 in each lane. As a factor it spreads a number over them, or sums them in the top one.</summary>
    public const long Ones = 0x0001_0001_0001_0001;

    /// <summary>Added to a lane so that its top bit says whether its value was 0 or more.</summary>
    public const int Sign = 0x8000;

    /// <summary>The top bit of each lane.</summary>
    public const long Signs = Ones << 15;

    /// <summary>Multiplying the top bits by this gathers them into bits 60 to 63, and leaves 48 to 59 clear.</summary>
    public const long Gather = 0x0000_2000_4000_8001;

    /// <summary>Brings the gathered bits down to 8 times their value, the row of <see cref="Steps"/>.</summary>
    public const int GatherShift = 57;

    /// <summary>By level: a 1 in each lane where the spin is on.</summary>
    public static readonly long[] Masks = [0, Ones >> 48, Ones >> 32, Ones >> 16, Ones, 0, Ones];

    /// <summary>At 8 × (a bit for each lane whose force pulls on) + level: the level where the spin stops.</summary>
    public static readonly byte[] Steps = TabulateSteps();

    /// <summary>The level as <see cref="Machine.ReadPhases"/> writes it.</summary>
    public static byte Phase(int level) => (byte)(64 + (32 * (level == Struck ? 0 : level == Given ? Count : level)));

    /// <summary>Caps each lane of a word of counts.</summary>
    public static long Cap(long counts, int most)
    {
        long capped = 0;
        for (int shift = 0; shift < 64; shift += 16)
        {
            long count = (counts >> shift) & 0xFFFF;
            capped |= (count < most ? count : most) << shift;
        }

        return capped;
    }

    // A spin crosses centres until the force turns against it. If it could go either way, it takes the longer.
    private static byte[] TabulateSteps()
    {
        byte[] steps = new byte[8 << Count];
        for (int index = 0; index < steps.Length; index++)
        {
            int pulls = index >> 3;
            int level = index & 7;
            int up = level;
            int down = level;
            while (up < Count && ((pulls >> up) & 1) != 0)
            {
                up++;
            }

            while (down > 0 && down <= Count && ((pulls >> (down - 1)) & 1) == 0)
            {
                down--;
            }

            steps[index] = (byte)(up - level > level - down ? up : down);
        }

        return steps;
    }
}
