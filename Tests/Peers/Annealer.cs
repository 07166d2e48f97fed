using System;
using V2Embedded.EngineFixed;

namespace V2Embedded.Peers;

/// <summary>Metropolis single-spin moves on the engine's groups, at a fixed temperature. A step is one sweep.</summary>
/// <remarks>
/// Most moves are refused, so a refusal is made cheap: each spin's change of energy is kept up to date, and the
/// thresholds that it is compared with are copied in bulk from a random place in a pool, which is renewed bit by bit.
/// </remarks>
public sealed class Annealer : Peer
{
    private const int RenewedEachSweep = 2;

    private readonly SpinGroups groups;
    private readonly int spins;
    private readonly int acceptance;

    // By spin: the energy of flipping it, and +1 if it is off or -1 if it is on. One more change ends each sweep.
    private readonly int[] changes;
    private readonly sbyte[] signs;
    private readonly byte[] thresholds;
    private readonly byte[] pool;
    private int energy;
    private long random;

    /// <param name="shape">A grid, or a graph to colour.</param>
    /// <param name="data">Its data.</param>
    /// <param name="settings">The seed and the budget.</param>
    /// <param name="acceptance">exp(−1/T) in thousandths: the chance of taking a move that costs 1.</param>
    /// <param name="clashWeight">The cost of a pair in an at-most-one group. An empty exactly-one group costs 1.</param>
    public Annealer(Shape shape, byte[] data, RunSettings settings, int acceptance, int clashWeight)
        : base(shape, settings)
    {
        this.acceptance = acceptance;
        groups = new SpinGroups(shape, data, Values, clashWeight);
        spins = groups.Colour.Length;
        changes = groups.Bias;
        energy = groups.Unfilled;
        random = Generator.Start(settings.Seed);
        signs = new sbyte[spins];
        thresholds = new byte[spins + 1];
        pool = new byte[(2 * spins) + 1];
        for (int spin = 0; spin < spins; spin++)
        {
            signs[spin] = 1;
        }

        for (int at = 0; at < pool.Length; at++)
        {
            pool[at] = DrawThreshold();
        }
    }

    /// <summary>Stands in for <see cref="Machines.Create"/>, with the settings that docs/benchmarks.md derives.</summary>
    public static Machine Create(Shape shape, byte[] data, RunSettings settings) =>
        new Annealer(shape, data, settings, acceptance: shape.Kind == ProblemKind.Grid ? 230 : 6, clashWeight: 1);

    /// <inheritdoc/>
    protected override int Advance()
    {
        for (int renewed = 0; renewed < RenewedEachSweep; renewed++)
        {
            pool[Generator.Next(ref random, pool.Length)] = DrawThreshold();
        }

        Array.Copy(pool, Generator.Next(ref random, spins + 2), thresholds, 0, spins);
        if (Sweep())
        {
            Finish();
        }

        return 200 + (25 * spins);
    }

    // The most that a move may cost: at least d with the chance exp(−d/T).
    private byte DrawThreshold()
    {
        long draw = (random = (random * Generator.Multiplier) + Generator.Increment) >>> 33;
        byte threshold = 0;
        for (long chance = 1L << 31; draw < (chance = chance * acceptance / 1000);)
        {
            threshold++;
        }

        return threshold;
    }

    // The hot loop, in one piece because a call costs as much as a refusal. Returns whether the energy reached 0.
    private bool Sweep()
    {
        int[] change = changes;
        sbyte[] sign = signs;
        byte[] threshold = thresholds, weight = groups.Weight;
        ushort[] firstLink = groups.FirstLink, nextLink = groups.NextLink, ring = groups.Ring, spinOf = groups.Spin;
        int total = energy, end = spins;
        for (int spin = 0; total != 0; spin++)
        {
            while (change[spin] > threshold[spin])
            {
                spin++;
            }

            if (spin == end)
            {
                break;
            }

            int cost = change[spin], direction = sign[spin];
            total += cost;
            change[spin] = -cost;
            sign[spin] = (sbyte)-direction;
            for (int link = firstLink[spin]; link != 0; link = nextLink[link])
            {
                int push = direction * weight[link];
                for (int member = ring[link]; member != link; member = ring[member])
                {
                    int other = spinOf[member];
                    change[other] += sign[other] * push;
                }
            }
        }

        energy = total;
        return total == 0;
    }

    private void Finish()
    {
        byte[] values = Values;
        for (int vertex = 0, spin = 0; vertex < values.Length; vertex++)
        {
            for (int end = groups.FirstSpin[vertex + 1]; spin < end; spin++)
            {
                if (signs[spin] < 0)
                {
                    values[vertex] = groups.Colour[spin];
                }
            }
        }

        State = MachineState.Solved;
    }
}
