using V2Embedded.EngineFixed;
using V2Embedded.EngineFixed.Adaptive;

namespace V2Embedded.Tests.Engine.Adaptive;

/// <summary>The packed kernels' steps against the paper's equation of motion on the same quantised state.</summary>
public class EquationOfMotionTests
{
    public static TheoryData<int> Kinds => [0, 1, 2, 3, 4];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_step_moves_the_spins_as_the_equation_says(int kind)
    {
        var moves = 0;
        var random = new Random(kind);
        for (int trial = 0; trial < 6; trial++)
        {
            var example = Puzzles.Any(random, kind);
            var regimes = Regimes.For(example.Shape);
            var regime = regimes[trial % regimes.Length];
            regime.Drag = random.Next(1, 40);
            moves += Follow(example, Start(example, random.Next(), regime), steps: 250);
        }

        Assert.True(moves > 50, $"Only {moves} steps moved a spin.");
    }

    [Fact]
    public void A_hub_with_thousands_of_neighbours_on_overflows_no_lane()
    {
        // The hub comes last, so it first moves when every leaf has taken the first colour.
        var star = Example.Colouring(1200, 2, [.. Enumerable.Range(0, 1199).Select(leaf => (leaf, 1199, 1))]);
        var machine = (GraphMachine)Start(star, 1, Regimes.CalmGraph());
        while (machine.Ring[machine.Last] != 1200)
        {
            machine.Run(1);
        }

        Assert.True((machine.Crowds[1199] & 0xFFFF) * GraphMachine.EdgeCoupling > 0x10000);
        Assert.NotEqual(0, Follow(star, machine, steps: 3));
    }

    [Theory]
    [InlineData(-AdaptiveMachine.MaxMultiplier, Lanes.Count)]
    [InlineData(AdaptiveMachine.MaxMultiplier, 0)]
    public void A_grid_with_every_spin_and_multiplier_at_its_limit_overflows_no_lane(short multiplier, byte level)
    {
        var blank = Example.Grid(20, 4);
        var machine = Start(blank, 1, Regimes.TightGrid());
        Array.Fill(machine.Levels, level);
        for (int group = 1; group < machine.Words.Length; group++)
        {
            machine.Multipliers[group] = multiplier;
            machine.Words[group] = (multiplier + (AdaptiveMachine.Coupling * (1 - (20 * level / 4)))) * Lanes.Ones;
        }

        Assert.Equal(3, Follow(blank, machine, steps: 3));
    }

    [Fact]
    public void The_largest_accepted_counts_and_multipliers_fit_a_lane()
    {
        Regime[] regimes = [.. Regimes.For(new Shape { Kind = ProblemKind.Grid }), .. Regimes.For(new Shape())];
        int extras = regimes.Max(regime => Math.Abs(regime.Bias) + Math.Abs(regime.Kick) + Math.Abs(regime.KickBetween)
            + (3 * regime.Drag) + (1 << regime.NoiseBits) + (4 * AdaptiveMachine.Coupling));
        const int Grid = 4 * (AdaptiveMachine.MaxMultiplier + (AdaptiveMachine.Coupling * Shape.MaxOrder));
        const int Crowd = GraphMachine.EdgeCoupling * GraphMachine.MaxCrowd;
        const int Graph = (2 * AdaptiveMachine.MaxMultiplier) + Crowd + (AdaptiveMachine.Coupling * Shape.MaxColours);

        Assert.True(Math.Max(Grid, Graph) + extras < Lanes.Sign);
        Assert.True(AdaptiveMachine.MaxMultiplier + extras < Crowd, "A capped crowd must outweigh any pull.");
    }

    private static AdaptiveMachine Start(Example example, int seed, Regime regime)
    {
        regime.Patience = int.MaxValue;
        var machine = AdaptiveMachine.Create(example.Shape, example.Data, new RunSettings { Seed = seed }, [regime]);
        while (machine.State == MachineState.Building)
        {
            machine.Run(1);
        }

        return machine;
    }

    /// <summary>Takes single steps beside the plain model, and returns how many of them moved a spin.</summary>
    private static int Follow(Example example, AdaptiveMachine machine, int steps)
    {
        var model = new PlainModel(example) { Phases = Puzzles.Phases(machine, example.Shape) };
        var moves = 0;
        for (; steps > 0 && machine.State == MachineState.Running; steps--)
        {
            int group = machine.Ring[machine.Last];
            long random = machine.Random;
            int multiplier = machine.Multipliers[group];
            machine.Run(1);

            // Only the step of a violated group draws a random number.
            if (machine.Random != random)
            {
                moves += Replay(model, machine, group, multiplier) ? 1 : 0;
            }

            var phases = Puzzles.Phases(machine, example.Shape);
            Assert.All(phases, (actual, vertex) => Assert.Equal(model.Phases[vertex], actual));
            if (steps % 25 == 1)
            {
                CheckCounters(model, machine, example.Shape.Vertices);
            }
        }

        return moves;
    }

    private static bool Replay(PlainModel model, AdaptiveMachine machine, int group, int oldMultiplier)
    {
        var regime = machine.Regime;
        var spins = (model.IsGrid ? model.Members[group].Reverse() : model.Members[group]).ToArray();
        int[] before = [.. spins.Select(model.Level)];
        int deficit = 4 - before.Sum();
        int ascent = machine.Multipliers[group] - (oldMultiplier - (oldMultiplier / regime.Memory));
        Assert.True(deficit == 0 ? ascent == 0 : ascent * deficit >= 0 || Math.Abs(oldMultiplier) > 2000);

        long noise = (machine.Random >>> (64 - regime.NoiseBits)) - (1 << (regime.NoiseBits - 1));
        foreach (var spin in spins.Where(spin => deficit >= 0 || model.Level(spin) > 0))
        {
            int blame = machine is GraphMachine graph
                ? graph.Blames[(spin.Colour * model.Phases.Length) + spin.Vertex]
                : 0;
            model.Move(spin, regime, lane => model.Rate(spin, lane, machine.Multipliers, blame) + regime.Bias + noise);
        }

        return !before.SequenceEqual(spins.Select(model.Level));
    }

    private static void CheckCounters(PlainModel model, AdaptiveMachine machine, int vertices)
    {
        long Pack(Func<int, int> lane) => Enumerable.Range(0, 4).Sum(index => (long)lane(index) << (16 * index));
        foreach (var group in model.Members)
        {
            long counts = Pack(lane => model.Count(group, lane));
            long folded = (machine.Multipliers[group.Key] * Lanes.Ones)
                + (AdaptiveMachine.Coupling * (Lanes.Ones - counts));
            Assert.Equal(model.IsGrid ? folded : counts, machine.Words[group.Key]);
            bool clashes = group.Any(spin => model.Level(spin) > 0 && model.Count(model.Neighbours(spin), 0) > 0);
            Assert.True(machine.Ring[group.Key] != 0 || (counts == Lanes.Ones && !clashes), "Violated groups wait.");
        }

        foreach (var spin in model.IsGrid ? [] : model.Spins)
        {
            long crowd = ((GraphMachine)machine).Crowds[(spin.Colour * vertices) + spin.Vertex];
            Assert.Equal(Pack(lane => model.Count(model.Neighbours(spin), lane)), crowd);
        }
    }
}
