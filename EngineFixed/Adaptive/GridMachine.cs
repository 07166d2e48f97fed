using System;

namespace V2Embedded.EngineFixed.Adaptive;

/// <summary>The adaptive machine on a Sudoku or a Latin square, where every group wants exactly one spin on.</summary>
/// <remarks>
/// Each lane of a group's word holds μ + 64·(1 − spins on), so a spin's force is the sum of its groups' words plus a
/// constant. A lane that is negative borrows from the next, and the borrow is repaid when the offset is added. With at
/// most 64 spins in a group, four words sum to less than 4·(2047 + 64·63) = 24,316 either way, well inside a lane.
/// </remarks>
internal sealed class GridMachine(Shape shape, byte[] data, RunSettings settings, Regime[] regimes)
    : AdaptiveMachine(shape, settings, GridLayout.Spins(shape) + 1, GridLayout.Groups(shape), regimes)
{
    internal readonly GridLayout Layout = new(shape, data);

    private const int Fields = 4;

    private readonly byte[] _bestLevels = new byte[GridLayout.Spins(shape) + 1];

    /// <summary>By a group's size, its multiplier's rise in a step when it is empty.</summary>
    private readonly short[] _raises = new short[shape.Colours + 1];

    /// <summary>What a step is taken to cost when a slice is planned.</summary>
    private readonly int _instructionsToStep =
        120 + (30 * GridLayout.Spins(shape) / (shape.Vertices - shape.Clues + 1));

    public static long Bytes(Shape shape) =>
        Bytes(GridLayout.Spins(shape) + 1, GridLayout.Groups(shape), Regimes.OfGrid, Fields) + GridLayout.Bytes(shape)
        + Heap.Array(GridLayout.Spins(shape) + 1, 1) + Heap.Array(shape.Colours + 1, 2);

    public override void ReadPhases(int vertex, byte[] phases, int offset)
    {
        GridLayout layout = Layout;
        for (int value = 1; value <= layout.Order; value++)
        {
            phases[offset + value - 1] = Lanes.Phase(value == layout.Clues[vertex] ? Lanes.Given : Lanes.Struck);
        }

        for (int spin = layout.First[vertex + 1]; spin != 0; spin = layout.Next[0][spin])
        {
            phases[offset + ((layout.Row[spin] - 1) % layout.Order)] = Lanes.Phase(Levels[spin]);
        }
    }

    private protected override MachineState Build(ref int instructions) => Layout.Build(ref instructions);

    private protected override void ResetSpins()
    {
        Regime.WriteOffsets(Offsets, Layout.GroupsOfSpin * Coupling, -Layout.GroupsOfSpin * Coupling / 2);
        for (int size = 1; size < _raises.Length; size++)
        {
            _raises[size] = (short)(Regime.Raise + (Regime.RaiseUrgent / (size * size)));
        }
    }

    private protected override void ResetGroups(int from, int to)
    {
        byte[] sizes = Layout.Sizes;
        byte[] clues = Layout.Clues;
        long[] words = Words;
        ushort[] ring = Ring;
        int cells = Layout.Order * Layout.Order;
        int last = Last;
        for (int group = from; group < to; group++)
        {
            // A blank cell that the clues leave no value stays in the ring for ever, so it is never called solved.
            if (sizes[group] != 0 || (group <= cells && clues[group - 1] == 0))
            {
                words[group] = Coupling * Lanes.Ones;
                ring[last] = (ushort)group;
                last = group;
            }
        }

        Last = last;
    }

    // The hot loop: one long method on locals, with a spin's groups unrolled, because a call costs as much as a visit.
    private protected override int Step(int instructions)
    {
        GridLayout layout = Layout;
        ushort[] cell = layout.Cell, row = layout.Row, column = layout.Column, box = layout.Box;
        ushort[] first = layout.First, ring = Ring;
        ushort[][] lists = layout.Next;
        byte[] sizes = layout.Sizes, levels = Levels, stops = Lanes.Steps;
        long[] words = Words, offsets = Offsets, masks = Lanes.Masks;
        short[] multipliers = Multipliers;
        int block = layout.Order * layout.Order;
        short[] raises = _raises;
        int lower = Regime.Lower, memory = Regime.Memory, noiseShift = 64 - Regime.NoiseBits;
        long random = Random;
        int last = Last;
        int group = ring[last];
        int planned = instructions < _instructionsToStep ? 1 : instructions / _instructionsToStep;
        planned = planned < Steps ? planned : Steps;
        for (int steps = planned; steps != 0; steps--)
        {
            int multiplier = multipliers[group];
            long lack = words[group] - (multiplier * Lanes.Ones);
            if (lack == 0)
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
                continue;
            }

            // Dual ascent. The deficit is 1 − the mean count, in 256ths; the half repays the lower lanes' borrow.
            int deficit = (int)(((lack * Lanes.Ones) + (1L << 47)) >> 48);
            if (deficit > 0)
            {
                multiplier += ((deficit * raises[sizes[group]]) >> 8) - (multiplier / memory);
                if (multiplier > MaxMultiplier)
                {
                    multiplier = MaxMultiplier;
                }
            }
            else if ((multiplier += ((deficit * lower) >> 8) - (multiplier / memory)) < -MaxMultiplier)
            {
                multiplier = -MaxMultiplier;
            }

            multipliers[group] = (short)multiplier;
            words[group] = lack + (multiplier * Lanes.Ones);

            long noise = ((random = (random * Generator.Multiplier) + Generator.Increment) >>> noiseShift) * Lanes.Ones;
            long offPole = offsets[0] + noise;
            ushort[] next = lists[(group - 1) / block];
            int spin = first[group];
            last = group;
            group = ring[group];
            for (; spin != 0; spin = next[spin])
            {
                int from = levels[spin];
                long force;
                if (from == 0)
                {
                    // A resting spin stays put in an overfull group, or unless the first lane pulls it out.
                    if (deficit < 0)
                    {
                        continue;
                    }

                    force = words[cell[spin]] + words[row[spin]] + words[column[spin]] + words[box[spin]] + offPole;
                    if ((short)force >= 0)
                    {
                        continue;
                    }
                }
                else
                {
                    force = words[cell[spin]] + words[row[spin]] + words[column[spin]] + words[box[spin]]
                        + offsets[from] + noise;
                }

                int to = stops[(int)(((force & Lanes.Signs) * Lanes.Gather) >>> Lanes.GatherShift) + from];
                if (to == from)
                {
                    continue;
                }

                levels[spin] = (byte)to;
                long change = (masks[from] - masks[to]) * Coupling;
                int other = cell[spin];
                words[other] += change;
                if (ring[other] == 0)
                {
                    ring[other] = (ushort)group;
                    ring[last] = (ushort)other;
                    last = other;
                }

                other = row[spin];
                words[other] += change;
                if (ring[other] == 0)
                {
                    ring[other] = (ushort)group;
                    ring[last] = (ushort)other;
                    last = other;
                }

                other = column[spin];
                words[other] += change;
                if (ring[other] == 0)
                {
                    ring[other] = (ushort)group;
                    ring[last] = (ushort)other;
                    last = other;
                }

                other = box[spin];
                if (other != 0)
                {
                    words[other] += change;
                    if (ring[other] == 0)
                    {
                        ring[other] = (ushort)group;
                        ring[last] = (ushort)other;
                        last = other;
                    }
                }
            }
        }

        Random = random;
        Last = last;
        Steps -= planned;
        return instructions - (planned * _instructionsToStep);
    }

    private protected override int CountViolations(ref int group, int groups, int enough)
    {
        ushort[] ring = Ring;
        long[] words = Words;
        short[] multipliers = Multipliers;
        int last = Last;
        int at = group;
        int violations = 0;
        do
        {
            at = ring[at];
            if ((short)((words[at] - (multipliers[at] * Lanes.Ones) + Lanes.Sign) >> Lanes.ReadShift) != 0)
            {
                violations += 2;
            }
        }
        while (at != last && violations < enough && --groups != 0);

        group = at == last ? 0 : at;
        return violations;
    }

    private protected override void KeepAsBest() => Array.Copy(Levels, _bestLevels, Levels.Length);

    private protected override void ReadColours(bool best, byte[] values, int offset)
    {
        byte[] levels = best ? _bestLevels : Levels;
        byte[] clues = Layout.Clues;
        ushort[] first = Layout.First, next = Layout.Next[0], row = Layout.Row;
        int order = Layout.Order;
        int cells = order * order;
        Array.Copy(clues, 0, values, offset, cells);
        for (int cell = 0; cell < cells; cell++)
        {
            int value = 0;
            for (int spin = first[cell + 1]; spin != 0; spin = next[spin])
            {
                if (levels[spin] >= Lanes.Middle)
                {
                    value = value == 0 ? ((row[spin] - 1) % order) + 1 : -1;
                }
            }

            if (value > 0)
            {
                values[offset + cell] = (byte)value;
            }
        }
    }
}
