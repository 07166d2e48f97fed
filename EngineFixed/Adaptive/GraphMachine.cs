using System;

namespace V2Embedded.EngineFixed.Adaptive;

/// <summary>The adaptive machine on a graph, where a clique of K vertices wants each colour once, and any other at most once.</summary>
/// <remarks>
/// A vertex may have thousands of neighbours, so here a word holds bare counts and is weighted only after it has been
/// capped. Plain edges have no groups: each spin has a word that counts its neighbours that are on, and one multiplier
/// that stands for those of all its at-most-one constraints. A vertex's group answers for its edges in the ring.
/// </remarks>
internal sealed class GraphMachine(Shape shape, byte[] data, RunSettings settings, Regime first, Regime second)
    : AdaptiveMachine(shape, settings, shape.Vertices * shape.Colours, (int)GraphLayout.Groups(shape), first, second)
{
    /// <summary>The coupling between neighbours in the same colour.</summary>
    public const int EdgeCoupling = 2 * Coupling;

    /// <summary>Counts of neighbours are capped here. So many outweigh the largest drive, so no step changes.</summary>
    public const int MaxCrowd = 63;

    /// <summary>The bound on a spin's multipliers together. With both caps a lane stays within ±29,000.</summary>
    public const int MaxDrive = 2 * MaxMultiplier;

    internal readonly GraphLayout Layout = new(shape, data);

    /// <summary>For each spin, its neighbours by plain edges that are on, by lane.</summary>
    internal readonly long[] Crowds = new long[shape.Vertices * shape.Colours];

    /// <summary>Each spin's own multiplier, which is never above 0.</summary>
    internal readonly short[] Blames = new short[shape.Vertices * shape.Colours];

    private const int Fields = 5;

    /// <summary>For each vertex, Σ colour × level. With one spin on in every lane, that is 4 × its colour.</summary>
    private readonly int[] _moments = new int[shape.Vertices];

    private int _lastAmnesty;

    public static long Bytes(Shape shape)
    {
        long spins = shape.Vertices * shape.Colours;
        return Bytes(spins, GraphLayout.Groups(shape), Fields) + GraphLayout.Bytes(shape)
            + Heap.Array(spins, 8) + Heap.Array(spins, 2) + Heap.Array(shape.Vertices, 4);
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
        Array.Clear(_moments, 0, _moments.Length);
        _lastAmnesty = Sweeps;
    }

    private protected override void ResetGroups(int from, int to)
    {
        GraphLayout layout = Layout;
        int vertices = layout.Vertices;
        int last = Last;
        for (int group = from; group < to; group++)
        {
            if (group <= vertices ? layout.Clues[group - 1] == 0 : StartClique(group))
            {
                Ring[last] = (ushort)group;
                last = group;
            }
        }

        Last = last;
    }

    // The hot loop: one long method on locals, because a call costs as much as a visit.
    private protected override int Step(int instructions)
    {
        Regime regime = Regime;
        if (Sweeps - _lastAmnesty > regime.Amnesty)
        {
            Array.Clear(Blames, 0, Blames.Length);
            _lastAmnesty = Sweeps - 1;
        }

        GraphLayout layout = Layout;
        int vertices = layout.Vertices, colours = layout.Colours;
        int[] starts = layout.Starts, memberStarts = layout.MemberStarts, moments = _moments;
        ushort[] links = layout.Links, members = layout.Members, ring = Ring;
        byte[] levels = Levels, stops = Lanes.Steps;
        long[] words = Words, crowds = Crowds, offsets = Offsets, masks = Lanes.Masks;
        short[] multipliers = Multipliers, blames = Blames;
        int offPole = (int)(offsets[0] & 0xFFFF) - Lanes.Sign;
        int instructionsToScan = 150 + (40 * colours);
        long random = Random;
        int last = Last;
        int group = ring[last];
        int steps = Steps;
        do
        {
            // The group's spins are at..end: directly for a vertex, and through the members for a clique.
            long count = words[group];
            bool isVertex = group <= vertices;
            int vertex = group - 1, colour = 0, at = vertex, end = levels.Length;
            bool exact = true, satisfied;
            if (isVertex)
            {
                satisfied = count == Lanes.Ones && crowds[((moments[vertex] >> 2) * vertices) + vertex] == 0;
            }
            else
            {
                int clique = (vertex - vertices) / colours;
                colour = (vertex - vertices) % colours;
                at = memberStarts[clique];
                end = memberStarts[clique + 1];
                exact = end - at >= colours;
                satisfied = exact ? count == Lanes.Ones : (count & ~Lanes.Ones) == 0;
            }

            if (satisfied)
            {
                int after = ring[group];
                ring[group] = 0;
                if (after == group)
                {
                    last = 0;
                    break;
                }

                ring[last] = (ushort)after;
                group = after;
                instructions -= 60;
                continue;
            }

            // Dual ascent. The deficit is 1 − the mean count, in quarters.
            int deficit = -1;
            if (exact)
            {
                deficit = Lanes.Count - (int)((count * Lanes.Ones) >> 48);
                int multiplier = multipliers[group];
                multiplier += isVertex
                    ? ((deficit * (deficit > 0 ? regime.Raise : regime.Lower)) >> 2) - (multiplier / regime.Memory)
                    : ((deficit * (deficit > 0 ? regime.CliqueRaise : regime.CliqueLower)) >> 2)
                        - ((multiplier - regime.CliquePull) / regime.Memory);
                multipliers[group] = (short)(multiplier > MaxMultiplier ? MaxMultiplier
                    : multiplier < -MaxMultiplier ? -MaxMultiplier : multiplier);
            }

            random = (random * Generator.Multiplier) + Generator.Increment;
            int noise = ((int)(random >>> 48) * regime.Noise) >> 16;
            int cliquesFrom = 0, cliquesTo = 0;
            if (isVertex)
            {
                cliquesFrom = starts[(2 * vertex) + 1];
                cliquesTo = starts[(2 * vertex) + 2];
            }

            for (; at < end; at++)
            {
                int spin;
                if (isVertex)
                {
                    // Most colours rest, so run past those that the first lane does not pull out, if that is plain.
                    if (deficit < 0 || cliquesFrom == cliquesTo)
                    {
                        int bar = deficit < 0 ? int.MaxValue
                            : (Coupling * (short)words[group]) - multipliers[group] - offPole - noise;
                        while (at < end && levels[at] == 0 && blames[at] - (EdgeCoupling * (ushort)crowds[at]) < bar)
                        {
                            at += vertices;
                        }

                        if (at >= end)
                        {
                            break;
                        }
                    }

                    spin = at;
                    colour = at / vertices;
                    at += vertices - 1;
                }
                else
                {
                    vertex = members[at];
                    spin = (colour * vertices) + vertex;
                    if (deficit < 0 && levels[spin] == 0)
                    {
                        continue;
                    }

                    cliquesFrom = starts[(2 * vertex) + 1];
                    cliquesTo = starts[(2 * vertex) + 2];
                }

                long crowd = crowds[spin];
                int drive = blames[spin] + multipliers[vertex + 1];
                for (int link = cliquesFrom; link < cliquesTo; link++)
                {
                    int other = links[link] + colour;
                    crowd += words[other];
                    drive += multipliers[other];
                }

                int from = levels[spin];
                if (from == 0)
                {
                    if (drive + offPole + noise < EdgeCoupling * (ushort)crowd)
                    {
                        continue;
                    }
                }
                else if (from > Lanes.Count)
                {
                    continue;
                }

                long on = masks[from];
                crowd -= on * (cliquesTo - cliquesFrom);
                if ((ushort)crowd > MaxCrowd)
                {
                    crowd = Lanes.Cap(crowd, MaxCrowd);
                }

                if (from != 0 && crowd != 0)
                {
                    int blame = (regime.Blame * (int)(((crowd & (on * 0xFFFF)) * Lanes.Ones) >> 48)) >> 2;
                    blame = blames[spin] - blame < -MaxMultiplier ? blames[spin] + MaxMultiplier : blame;
                    blames[spin] -= (short)blame;
                    drive -= blame;
                }

                drive = drive > MaxDrive ? MaxDrive : drive < -MaxDrive ? -MaxDrive : drive;
                long force = offsets[from] + ((drive + noise) * Lanes.Ones) - (EdgeCoupling * crowd) - (Coupling * words[vertex + 1]);
                int to = stops[(int)(((force & Lanes.Signs) * Lanes.Gather) >>> Lanes.GatherShift) + from];
                if (to == from)
                {
                    continue;
                }

                levels[spin] = (byte)to;
                moments[vertex] += colour * (to - from);
                long change = masks[to] - on;
                for (int link = cliquesFrom - 1, other = vertex + 1; link < cliquesTo; other = ++link < cliquesTo ? links[link] + colour : 0)
                {
                    if (((words[other] += change) != Lanes.Ones || other <= vertices) && ring[other] == 0)
                    {
                        ring[other] = (ushort)group;
                        ring[last] = (ushort)other;
                        last = other;
                    }
                }

                int colourStart = spin - vertex;
                int edgesFrom = starts[2 * vertex];
                instructions -= 150 + (25 * (cliquesTo - edgesFrom));
                if (to < from || crowds[spin] == 0)
                {
                    for (int link = edgesFrom; link < cliquesFrom; link++)
                    {
                        crowds[colourStart + links[link]] += change;
                    }

                    continue;
                }

                // The spin comes on beside neighbours that are on, and their vertices have to answer.
                for (int link = edgesFrom; link < cliquesFrom; link++)
                {
                    int other = colourStart + links[link];
                    crowds[other] += change;
                    if (levels[other] != 0 && levels[other] != Lanes.Struck && ring[other -= colourStart - 1] == 0)
                    {
                        ring[other] = (ushort)group;
                        ring[last] = (ushort)other;
                        last = other;
                    }
                }
            }

            instructions -= instructionsToScan + (25 * colours * (cliquesTo - cliquesFrom));
            last = group;
            group = ring[group];
        }
        while (--steps != 0 && instructions > 0);

        Random = random;
        Last = last;
        Steps = steps;
        return instructions;
    }

    private protected override int CountViolations(ref int group, int groups, int enough)
    {
        int vertices = Layout.Vertices;
        byte[] levels = Levels;
        int at = group;
        int violations = 0;
        do
        {
            at = Ring[at];
            int count = (ushort)(Words[at] >> Lanes.ReadShift);
            violations += count > 1 || (count == 0 && (at <= vertices || IsExact(at))) ? 2 : 0;
            for (int spin = at - 1; at <= vertices && count != 0; spin += vertices, groups--)
            {
                if (levels[spin] >= Lanes.Middle && levels[spin] != Lanes.Struck)
                {
                    violations += (ushort)(Crowds[spin] >> Lanes.ReadShift);
                    count--;
                }
            }
        }
        while (at != Last && violations < enough && --groups > 0);

        group = at == Last ? 0 : at;
        return violations;
    }

    private protected override void ReadColours(byte[] levels, byte[] values, int offset)
    {
        int vertices = Layout.Vertices;
        int end = levels.Length;
        for (int vertex = 0; vertex < vertices; vertex++)
        {
            int colour = 0;
            for (int spin = vertex; spin < end; spin += vertices)
            {
                if (levels[spin] >= Lanes.Middle && levels[spin] != Lanes.Struck)
                {
                    colour = colour == 0 ? (spin / vertices) + 1 : -1;
                }
            }

            values[offset + vertex] = (byte)(colour > 0 ? colour : 0);
        }
    }

    private bool IsExact(int group)
    {
        int clique = (group - 1 - Layout.Vertices) / Layout.Colours;
        return Layout.MemberStarts[clique + 1] - Layout.MemberStarts[clique] >= Layout.Colours;
    }

    /// <summary>Sets a clique's group up for a start, and says whether it lacks a spin.</summary>
    private bool StartClique(int group)
    {
        GraphLayout layout = Layout;
        int index = group - 1 - layout.Vertices;
        int end = layout.MemberStarts[(index / layout.Colours) + 1];
        for (int member = layout.MemberStarts[index / layout.Colours]; layout.StartLevels.Length != 0 && member < end; member++)
        {
            if (layout.Clues[layout.Members[member]] == (index % layout.Colours) + 1)
            {
                Words[group] = Lanes.Ones;
                return false;
            }
        }

        bool exact = IsExact(group);
        Multipliers[group] = (short)(exact ? Regime.CliquePull : 0);
        return exact;
    }
}
