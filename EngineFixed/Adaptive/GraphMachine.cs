using System;

namespace V2Embedded.EngineFixed.Adaptive;

/// <summary>The adaptive machine on a graph, some of whose vertices may be precoloured.</summary>
/// <remarks>
/// Only a vertex's exactly-one group has a word and a place in the ring. The at-most-one groups, one for each edge or
/// clique and colour, are kept as sums by spin: a crowd of neighbours that are on, and a blame for their multipliers.
/// Words hold bare counts, because a vertex may have thousands of neighbours; they are weighted only once capped.
/// </remarks>
internal sealed class GraphMachine(Shape shape, byte[] data, RunSettings settings, Regime[] regimes)
    : AdaptiveMachine(shape, settings, shape.Vertices * shape.Colours, shape.Vertices, regimes)
{
    /// <summary>The coupling between neighbours in the same colour.</summary>
    public const int EdgeCoupling = 2 * Coupling;

    /// <summary>
    /// The cap on a crowd. So many neighbours outweigh any multiplier, so the cap changes no spin's way, and a lane
    /// stays above −(2·2047 + 128·63 + 64·255) = −28,478.
    /// </summary>
    public const int MaxCrowd = 63;

    internal readonly GraphLayout Layout = new(shape, data);

    /// <summary>For each spin, the number of its neighbours that are on, by lane.</summary>
    internal readonly long[] Crowds = new long[shape.Vertices * shape.Colours];

    /// <summary>For each spin, the sum of its at-most-one groups' multipliers, which is never above 0.</summary>
    internal readonly short[] Blames = new short[shape.Vertices * shape.Colours];

    private const int Fields = 6;

    /// <summary>
    /// For each vertex, Σ (256 × spin + 1) over its spins with σ = +1: their number in the low byte and, if that is 1,
    /// the spin above it. It spares a search through the colours.
    /// </summary>
    private readonly int[] _tallies = new int[shape.Vertices];

    private readonly int[] _bestTallies = new int[shape.Vertices];

    /// <summary>The steps left until the blames are cleared.</summary>
    private int _untilAmnesty;

    public static long Bytes(Shape shape)
    {
        long spins = shape.Vertices * shape.Colours;
        return Bytes(spins, shape.Vertices, Regimes.OfGraph, Fields) + GraphLayout.Bytes(shape)
            + Heap.Array(spins, 8) + Heap.Array(spins, 2) + (2 * Heap.Array(shape.Vertices, 4));
    }

    public override void ReadPhases(int vertex, byte[] phases, int offset)
    {
        for (int colour = 0; colour < Layout.Colours; colour++)
        {
            phases[offset + colour] = Lanes.Phase(Levels[(colour * Layout.Vertices) + vertex]);
        }
    }

    private protected override MachineState Build(ref int instructions) => Layout.Build(ref instructions);

    private protected override void ResetSpins()
    {
        Regime.WriteOffsets(Offsets, Coupling, Coupling / 2);
        Array.Copy(Layout.StartLevels, Levels, Layout.StartLevels.Length);
        Array.Clear(Words, 0, Words.Length);
        Array.Clear(Crowds, 0, Crowds.Length);
        Array.Clear(Blames, 0, Blames.Length);
        Array.Clear(_tallies, 0, _tallies.Length);
        _untilAmnesty = Regime.Amnesty;
    }

    private protected override void ResetGroups(int from, int to)
    {
        byte[] clues = Layout.Clues;
        ushort[] ring = Ring;
        int last = Last;
        for (int group = from; group < to; group++)
        {
            if (clues[group - 1] == 0)
            {
                ring[last] = (ushort)group;
                last = group;
            }
        }

        Last = last;
    }

    // The hot loop: one long method on locals, because a call costs as much as a visit.
    private protected override int Step(int instructions)
    {
        Regime regime = Regime;
        GraphLayout layout = Layout;
        int[] starts = layout.Starts, tallies = _tallies;
        ushort[] links = layout.Links, ring = Ring;
        byte[] levels = Levels, stops = Lanes.Steps;
        long[] words = Words, crowds = Crowds, offsets = Offsets, masks = Lanes.Masks;
        short[] multipliers = Multipliers, blames = Blames;
        int vertices = layout.Vertices, spins = levels.Length;
        int offPole = (int)(offsets[0] & 0xFFFF) - Lanes.Sign;
        int instructionsToScan = 200 + (25 * layout.Colours);
        long random = Random;
        int last = Last;
        int next = ring[last];
        int steps = Steps;
        do
        {
            int group = next, vertex = group - 1;
            long count = words[group];
            next = ring[group];
            if (count == Lanes.Ones && crowds[tallies[vertex] >> 8] == 0)
            {
                ring[group] = 0;
                if (next == group)
                {
                    last = 0;
                    break;
                }

                ring[last] = (ushort)next;
                instructions -= 50;
                continue;
            }

            if (--_untilAmnesty == 0)
            {
                Array.Clear(blames, 0, spins);
                _untilAmnesty = regime.Amnesty;
            }

            // Dual ascent. The deficit is 1 − the mean count, in quarters.
            int deficit = Lanes.Count - (int)((count * Lanes.Ones) >> 48);
            int drive = multipliers[group];
            int gain = deficit <= 0 ? regime.Lower
                : regime.Raise + (regime.RaiseUrgent * layout.Degrees[vertex] / layout.MeanDegree);
            drive += ((deficit * gain) >> 2) - (drive / regime.Memory);
            if (drive is > MaxMultiplier or < -MaxMultiplier)
            {
                drive = drive > 0 ? MaxMultiplier : -MaxMultiplier;
            }

            multipliers[group] = (short)drive;
            drive += (int)((random = (random * Generator.Multiplier) + Generator.Increment)
                >>> (64 - regime.NoiseBits));
            last = group;
            instructions -= instructionsToScan;

            // A resting spin stays put in an overfull vertex, or if its pull in the first lane is below the bar.
            int bar = deficit < 0 ? int.MaxValue : (Coupling * (short)count) - drive - offPole;
            for (int spin = vertex; spin < spins; spin += vertices)
            {
                if (levels[spin] == 0 && blames[spin] - (EdgeCoupling * (ushort)crowds[spin]) < bar)
                {
                    continue;
                }

                int from = levels[spin];
                long on = masks[from];
                long crowd = (ushort)crowds[spin] > MaxCrowd ? Lanes.Cap(crowds[spin], MaxCrowd) : crowds[spin];
                int blame = blames[spin];
                if (on != 0 && crowd != 0)
                {
                    blame -= (regime.Blame * (int)(((crowd & (on * 0xFFFF)) * Lanes.Ones) >> 48)) >> 2;
                    blames[spin] = (short)(blame = blame < -MaxMultiplier ? -MaxMultiplier : blame);
                }

                long force = offsets[from] + ((drive + blame) * Lanes.Ones)
                    - (EdgeCoupling * crowd) - (Coupling * count);
                int to = stops[(int)(((force & Lanes.Signs) * Lanes.Gather) >>> Lanes.GatherShift) + from];
                if (to == from)
                {
                    continue;
                }

                levels[spin] = (byte)to;
                tallies[vertex] += ((spin << 8) + 1) * (((to + Lanes.Middle) >> 2) - ((from + Lanes.Middle) >> 2));
                long change = masks[to] - on;
                words[group] = count += change;
                bar = deficit < 0 ? bar : (Coupling * (short)count) - drive - offPole;

                // Tell the neighbours: first those by plain edges, then each clique's members.
                bool clashes = to > from && crowd != 0;
                int colourStart = spin - vertex;
                ushort[] neighbours = links;
                int at = starts[2 * vertex], end = starts[(2 * vertex) + 1];
                for (int link = end; ; link++)
                {
                    instructions -= 100 + (22 * (end - at));
                    if (clashes)
                    {
                        for (; at < end; at++)
                        {
                            int other = colourStart + neighbours[at];
                            crowds[other] += change;
                            if (levels[other] != 0 && levels[other] != Lanes.Struck
                                && ring[other = neighbours[at] + 1] == 0)
                            {
                                ring[other] = (ushort)next;
                                ring[last] = (ushort)other;
                                last = other;
                            }
                        }
                    }
                    else
                    {
                        for (; at < end; at++)
                        {
                            crowds[colourStart + neighbours[at]] += change;
                        }
                    }

                    if (link == starts[(2 * vertex) + 2])
                    {
                        break;
                    }

                    // A clique's members include this vertex, which must not crowd itself.
                    crowds[spin] -= change;
                    neighbours = layout.Members;
                    at = layout.MemberStarts[links[link]];
                    end = layout.MemberStarts[links[link] + 1];
                }
            }
        }
        while (--steps != 0 && instructions > 0);

        Random = random;
        Last = last;
        Steps = steps;
        return instructions;
    }

    private protected override int CountViolations(ref int group, int groups, int enough)
    {
        int at = group;
        int violations = 0;
        do
        {
            at = Ring[at];
            int tally = _tallies[at - 1];
            int count = tally & 0xFF;
            violations += count == 1 ? (ushort)(Crowds[tally >> 8] >> Lanes.ReadShift) : 2;
            for (int spin = at - 1; count > 1 && spin < Levels.Length; spin += Layout.Vertices, groups--)
            {
                violations += (ushort)((Crowds[spin] & (Lanes.Masks[Levels[spin]] * 0xFFFF)) >> Lanes.ReadShift);
            }
        }
        while (at != Last && violations < enough && --groups > 0);

        group = at == Last ? 0 : at;
        return violations;
    }

    private protected override void KeepAsBest() => Array.Copy(_tallies, _bestTallies, _tallies.Length);

    private protected override void ReadColours(bool best, byte[] values, int offset)
    {
        int[] tallies = best ? _bestTallies : _tallies;
        int vertices = Layout.Vertices;
        Array.Copy(Layout.Clues, 0, values, offset, vertices);
        for (int vertex = 0; vertex < vertices; vertex++)
        {
            if ((tallies[vertex] & 0xFF) == 1)
            {
                values[offset + vertex] = (byte)(((tallies[vertex] >> 8) / vertices) + 1);
            }
        }
    }
}
