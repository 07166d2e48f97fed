using V2Embedded.EngineFixed;

namespace V2Embedded.Tests.Engine.Paper;

/// <summary>What <see cref="Machine"/> promises, for the paper's machine and for the max-cut machine.</summary>
public class ContractTests
{
    public static TheoryData<ProblemKind, Dynamics> Kinds => new()
    {
        { ProblemKind.Grid, Dynamics.Paper },
        { ProblemKind.Colouring, Dynamics.Paper },
        { ProblemKind.Cut, Dynamics.Paper },
        { ProblemKind.Cut, Dynamics.Adaptive },
    };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Slicing_and_reading_do_not_change_the_run(ProblemKind kind, Dynamics dynamics)
    {
        var random = new Random(1);
        for (int seed = 0; seed < 10; seed++)
        {
            var example = Generate(kind, random);
            var settings = new RunSettings { Dynamics = dynamics, Seed = seed, MaxSweeps = 60, AgitationPeriod = 25 };
            var machine = example.Create(settings);
            while (machine.State <= MachineState.Running)
            {
                machine.Run(random.Next(-1, 3000));
                CheckReads(example, machine);
            }

            var whole = example.Solve(settings);
            var values = new byte[example.Shape.Vertices];
            long score = machine.ReadBest(values, 0);
            Assert.Equal((whole.State, whole.Sweeps, whole.Score), (machine.State, machine.Sweeps, score));
            Assert.Equal(whole.Values, values);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_phases_at_the_end_agree_with_the_current_state(ProblemKind kind, Dynamics dynamics)
    {
        var example = Generate(kind, new Random(2));
        var machine = Example.Finish(example.Create(new RunSettings { Dynamics = dynamics, MaxSweeps = 9 }));
        var values = new byte[example.Shape.Vertices];
        var phases = new byte[kind == ProblemKind.Cut ? 1 : example.Shape.Colours];
        machine.ReadCurrent(values, 0);

        for (int vertex = 0; vertex < values.Length; vertex++)
        {
            machine.ReadPhases(vertex, phases, 0);
            int[] up = [.. Enumerable.Range(1, phases.Length).Where(colour => phases[colour - 1] >= 128)];
            Assert.Equal(up.Length == 1 ? up[0] : 0, values[vertex]);
            Assert.True(example.Clues[vertex] == 0 || phases.All(phase => phase is 64 or 192));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Damaged_data_gives_a_run_or_a_refusal(ProblemKind kind, Dynamics dynamics)
    {
        var random = new Random(3);
        var refused = 0;
        for (int trial = 0; trial < 300; trial++)
        {
            var example = Generate(kind, random);
            example.Data[random.Next(example.Data.Length)] = (byte)random.Next(trial % 2 == 0 ? 6 : 256);
            var machine = example.Create(new RunSettings { Dynamics = dynamics, MaxSweeps = 2 });
            refused += Example.Finish(machine).State == MachineState.Invalid ? 1 : 0;
        }

        Assert.InRange(refused, 50, 299);
    }

    [Theory]
    [InlineData(Dynamics.Paper)]
    [InlineData(Dynamics.Adaptive)]
    public void Loops_and_unknown_vertices_are_invalid_and_empty_graphs_are_not(Dynamics dynamics)
    {
        var settings = new RunSettings { Dynamics = dynamics };

        Assert.Equal(MachineState.Invalid, Example.Finish(Example.Cut(3, (1, 1, 1)).Create(settings)).State);
        Assert.Equal(MachineState.Invalid, Example.Finish(Example.Cut(3, (1, 3, 1)).Create(settings)).State);
        Assert.Equal(MachineState.Invalid, Example.Finish(Example.Cut(0, (0, 1, 1)).Create(settings)).State);
        Assert.Equal(MachineState.Solved, Example.Cut(0).Solve(settings).State);
        Assert.Equal(MachineState.Solved, Example.Cut(3).Solve(settings).State);
        Assert.Equal(MachineState.Solved, Example.Cut(3, (0, 1, 0)).Solve(settings).State);
    }

    private static void CheckReads(Example example, Machine machine)
    {
        if (machine.State == MachineState.Building)
        {
            return;
        }

        var values = new byte[3 + example.Shape.Vertices];
        long current = machine.ReadCurrent(values, 3);
        Assert.Equal(example.Score(values[3..]), current);
        long best = machine.ReadBest(values, 3);
        Assert.Equal(example.Score(values[3..]), best);
        Assert.True(example.Shape.Kind == ProblemKind.Cut ? best >= current : best <= current);
    }

    private static Example Generate(ProblemKind kind, Random random) => kind switch
    {
        ProblemKind.Grid => Example.Grid(4, 2, [(byte)random.Next(1, 5), .. new byte[14], (byte)random.Next(5)]),
        ProblemKind.Colouring =>
            Example.Colouring(12, 3, Example.RandomCut(random, 12, 1, 1).Edges, [2, .. new byte[11]]),
        _ => Example.RandomCut(random, 21, random.Next(2) == 0 ? 1 : short.MinValue, 1),
    };
}
