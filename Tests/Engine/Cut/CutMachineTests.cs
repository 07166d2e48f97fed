using V2Embedded.EngineFixed;
using V2Embedded.Tests.Engine.Theory;

namespace V2Embedded.Tests.Engine.Cut;

public class CutMachineTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(-1, 1)]
    [InlineData(-9, -1)]
    [InlineData(90, 110)]
    [InlineData(short.MinValue, short.MaxValue)]
    public void The_defaults_find_the_optimum_of_small_graphs(int least, int most)
    {
        var random = new Random(1);
        for (int seed = 0; seed < 33; seed++)
        {
            int vertices = 2 + (seed % 11);
            var example = Example.RandomCut(random, vertices, least, most);
            long optimum = Enumerable.Range(0, 1 << (vertices - 1)).Max(
                sides => example.Edges.Sum(edge => (((sides >> edge.From) ^ (sides >> edge.To)) & 1) * edge.Weight));

            var result = example.Solve(new RunSettings { Seed = seed });

            Assert.Equal((MachineState.Solved, optimum), (result.State, result.Score));
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(-20, 20)]
    public void Each_spin_follows_the_V2_force_at_the_centre_ahead_and_the_best_rounding_is_kept(int least, int most)
    {
        const int Vertices = 19, Sweeps = 120;
        var example = Example.RandomCut(new Random(2), Vertices, least, most);
        var machine = example.Create(new RunSettings { MaxSweeps = Sweeps });
        var model = new FloatModel(FloatModel.CutMatrix(Vertices, example.Edges));
        var before = NextPhases(machine, Vertices);
        Enumerable.Range(0, Vertices).ToList().ForEach(a => model.SetPhase(a, Phase(before[a])));
        double best = model.Cut(model.Sigma);
        int opposed = 0;
        for (int sweep = 1; sweep <= Sweeps; sweep++)
        {
            var after = NextPhases(machine, Vertices);
            for (int a = 0; a < Vertices; a++)
            {
                // A spin waits an eighth short of a centre, so the force at the centre is the force just behind it.
                int direction = before[a] % 32 > 16 ? 1 : -1;
                model.SetPhase(a, Phase(before[a]) + (direction / 16.0));
                bool pushed = direction * model.Rate(a) >= 0;
                bool crossed = after[a] == (byte)(before[a] + (32 * direction));
                Assert.True(crossed || (!pushed && after[a] == before[a] - (16 * direction)));
                Assert.True(crossed == pushed || sweep < Sweeps - 1, "The last two sweeps have no inertia.");
                opposed += crossed && !pushed ? 1 : 0;
                model.SetPhase(a, Phase(after[a]));
            }

            before = after;
            best = Math.Max(best, Enumerable.Range(0, 4).Max(lane => model.Cut(model.Round(lane / 2.0))));
            Assert.Equal(best, machine.ReadBest(new byte[Vertices], 0));
        }

        Assert.InRange(opposed, Vertices * Sweeps / 100, Vertices * Sweeps / 10);
    }

    [Theory]
    [InlineData(short.MinValue)]
    [InlineData(short.MaxValue)]
    public void The_heaviest_possible_vertex_overflows_nothing(int weight)
    {
        const int Leaves = Shape.MaxVertices - 1;
        var star = Example.Cut(Leaves + 1, [.. Enumerable.Range(1, Leaves).Select(leaf => (0, leaf, weight))]);

        var result = star.Solve(new RunSettings { MaxSweeps = 20 });

        Assert.Equal(Math.Max(0, (long)weight * Leaves), result.Score);
    }

    [Fact]
    public void A_hub_runs_the_same_in_the_smallest_slices()
    {
        var random = new Random(3);
        var wheel = Example.Pairs(1200, (a, b) => a == 3 || b == a + 1);
        var example = Example.Cut(1200, [.. wheel.Select(edge => (edge.From, edge.To, random.Next(-3, 4)))]);
        var settings = new RunSettings { MaxSweeps = 30 };
        var machine = example.Create(settings);
        while (machine.State <= MachineState.Running)
        {
            machine.Run(1);
        }

        var values = new byte[1200];
        machine.ReadBest(values, 0);
        Assert.Equal(example.Solve(settings).Values, values);
    }

    [Fact]
    public void Repeated_edges_add_up_until_a_field_could_overflow()
    {
        static Example Bundle(int count) => Example.Cut(2, [.. Enumerable.Repeat((0, 1, (int)short.MaxValue), count)]);
        var settings = new RunSettings { MaxSweeps = 5 };

        Assert.Equal(65534L * short.MaxValue, Bundle(65534).Solve(settings).Score);
        Assert.Equal(MachineState.Invalid, Example.Finish(Bundle(65535).Create(settings)).State);
    }

    [Fact]
    public void A_small_budget_or_an_early_stop_still_gives_a_good_cut()
    {
        var example = Example.RandomCut(new Random(4), 120, 1, 1);
        double half = example.Edges.Length / 2.0;
        double full = example.Solve(new RunSettings()).Score - half;
        var stopped = example.Create(new RunSettings());
        while (stopped.Sweeps <= 20)
        {
            stopped.Run(1000);
        }

        // A random cut takes half the edges, so only the rest counts.
        Assert.InRange(example.Solve(new RunSettings { MaxSweeps = 20 }).Score - half, 0.85 * full, full);
        Assert.InRange(stopped.ReadBest(new byte[120], 0) - half, 0.85 * full, full);
    }

    private static double Phase(byte value) => (value / 64.0) - 2;

    private static byte[] NextPhases(Machine machine, int vertices)
    {
        for (int sweeps = machine.Sweeps; machine.Sweeps == sweeps && machine.State <= MachineState.Running;)
        {
            machine.Run(1);
        }

        var phases = new byte[vertices];
        Enumerable.Range(0, vertices).ToList().ForEach(vertex => machine.ReadPhases(vertex, phases, vertex));
        return phases;
    }
}
