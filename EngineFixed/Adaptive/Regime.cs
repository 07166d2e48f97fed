namespace V2Embedded.EngineFixed.Adaptive;

/// <summary>The constants of the dynamics between two restarts. A force of 64 is the coupling inside a vertex.</summary>
internal sealed class Regime
{
    public const int Fields = 15;

    /// <summary>A constant pull towards the on pole. More of it trades uncoloured vertices for conflicts.</summary>
    public int Bias;

    /// <summary>The agitation: a push away from the pole where a visited spin stands. Below 0 it holds the spin.</summary>
    public int Kick;

    /// <summary>The same for a spin between the poles.</summary>
    public int KickBetween;

    /// <summary>The further force needed for each further centre crossed in one step: the inverse of the time step.</summary>
    /// <remarks>At 0 a spin only ever jumps from pole to pole, and the machine is no longer V2.</remarks>
    public int Drag;

    /// <summary>The width of the random force that each step adds, centred on 0.</summary>
    public int Noise;

    /// <summary>The multiplier's rise in one step of a group that is empty in every lane.</summary>
    public int Raise;

    /// <summary>Grids: added to <see cref="Raise"/> after division by the square of the group's size.</summary>
    public int RaiseScarce;

    /// <summary>The multiplier's fall in one step of a group that has a spin too many in every lane.</summary>
    public int Lower;

    /// <summary>A step takes this part off its group's multiplier. Short memory suits instances with many solutions.</summary>
    public int Memory;

    /// <summary>The sweeps before the first restart.</summary>
    public int Patience;

    /// <summary>Graphs: the multiplier that an exactly-one clique group starts from and fades to.</summary>
    public int CliquePull;

    /// <summary>Graphs: <see cref="Raise"/> for an exactly-one clique group.</summary>
    public int CliqueRaise;

    /// <summary>Graphs: <see cref="Lower"/> for an exactly-one clique group.</summary>
    public int CliqueLower;

    /// <summary>Graphs: the fall of a spin's own multiplier when it is visited in conflict.</summary>
    public int Blame;

    /// <summary>Graphs: the sweeps after which the spins' own multipliers return to 0.</summary>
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
                word = (word << 16) + Lanes.Sign + constant + Bias - (Noise / 2) + push;
            }

            offsets[level] = word;
        }
    }
}
