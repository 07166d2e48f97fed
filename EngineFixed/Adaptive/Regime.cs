namespace V2Embedded.EngineFixed.Adaptive;

/// <summary>The constants of the dynamics between restarts. A force of 64 is the coupling inside a vertex.</summary>
internal sealed class Regime
{
    public const int Fields = 12;

    /// <summary>A constant pull towards the on pole. More of it trades uncoloured vertices for conflicts.</summary>
    public int Bias;

    /// <summary>The agitation: a push on a visited spin away from its pole. Below 0 it holds the spin there.</summary>
    public int Kick;

    /// <summary>The same for a spin between the poles.</summary>
    public int KickBetween;

    /// <summary>The added force needed for each further centre crossed in one step, like 1/dt.</summary>
    /// <remarks>At 0 a spin only ever jumps from pole to pole, and the machine is no longer V2.</remarks>
    public int Drag;

    /// <summary>Each step adds a random force of this many bits, centred on 0.</summary>
    public int NoiseBits;

    /// <summary>The multiplier's rise in one step of a group that is empty in every lane.</summary>
    public int Raise;

    /// <summary>A further rise for a group that is hard to fill: over its size squared in a grid, and times its
    /// vertex's degree over the mean degree in a graph.</summary>
    public int RaiseUrgent;

    /// <summary>The multiplier's fall in one step of a group that has a spin too many in every lane.</summary>
    public int Lower;

    /// <summary>A step takes 1/Memory off its group's multiplier. Less suits instances with many solutions.</summary>
    public int Memory;

    /// <summary>The sweeps before the first restart.</summary>
    public int Patience;

    /// <summary>Graphs: the fall of a spin's own multiplier when it is visited in conflict.</summary>
    public int Blame;

    /// <summary>Graphs: the steps after which the spins' own multipliers return to 0.</summary>
    public int Amnesty;

    /// <summary>Fills in, by level, the word that is added to a force before its lanes' signs are read.</summary>
    /// <param name="offsets">A word for each level.</param>
    /// <param name="self">What a spin's own count has taken off its force, in the lanes where it is on.</param>
    /// <param name="constant">The part of the force that the caller's sum leaves out.</param>
    public void WriteOffsets(long[] offsets, int self, int constant)
    {
        for (int level = 0; level <= Lanes.Count; level++)
        {
            int kick = level == 0 || level == Lanes.Count ? Kick : KickBetween;
            long word = 0;
            for (int lane = Lanes.Count - 1; lane >= 0; lane--)
            {
                int push = lane >= level ? kick - (Drag * (lane - level)) : self - kick + (Drag * (level - 1 - lane));
                word = (word << 16) + Lanes.Sign + constant + Bias - (1 << (NoiseBits - 1)) + push;
            }

            offsets[level] = word;
        }
    }
}
