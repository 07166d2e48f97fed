using V2Embedded.Protocol;
using V2Embedded.Tests.Host.Protocol;

namespace V2Embedded.Tests.Host.Core;

/// <summary>The LED, the button and sleep.</summary>
public class StandaloneTests
{
    private static readonly Packet Hello = Packet.Of(MessageType.Hello);

    [Fact]
    public void An_idle_led_flashes_briefly_every_three_seconds()
    {
        var board = Fine(new SimulatedBoard());
        board.Run(9.1);

        Assert.Equal([50, 2950, 50, 2950, 50], Spans(board));
    }

    [Fact]
    public void The_led_blinks_evenly_while_solving_and_in_threes_after_a_failure()
    {
        var board = Fine(new SimulatedBoard());
        board.Ask(Jobs.Start(Jobs.Endless));
        board.Run(1.5);
        Assert.Equal([400, 400, 400], Spans(board));

        board.Led.Clear();
        board.Ask(Packet.Of(MessageType.Cancel, 7));
        board.Run(5);
        Assert.Equal([100, 100, 100, 100, 100, 1000, 100, 100, 100, 100, 100], Spans(board));
    }

    [Fact]
    public void The_led_stays_lit_for_three_seconds_after_a_solution()
    {
        var board = Fine(new SimulatedBoard());
        board.Ask(Jobs.Start(Jobs.Ring(3)));
        board.Run(5);

        Assert.InRange(Spans(board).Single(), 3000, 3100);
    }

    [Fact]
    public void A_press_cancels_the_job_and_its_bounce_starts_nothing()
    {
        var board = Fine(new SimulatedBoard());
        board.Ask(Jobs.Start(Jobs.Endless));
        board.Run(0.5);

        var sent = new List<Packet>();
        foreach (var (down, seconds) in new[] { (true, 0), (false, 0), (true, 5), (false, 0), (true, 0), (false, 30) })
        {
            board.ButtonDown = down;
            sent.AddRange(board.Run(seconds));
        }

        var result = sent.Single();
        Assert.Equal((7, (long)Outcome.Cancelled), (result[StateField.Job], result[StateField.Outcome]));
        Assert.Equal(21, result.Bytes.Length);
    }

    [Fact]
    public void Each_press_when_idle_solves_the_demo_from_a_fresh_seed()
    {
        var board = new SimulatedBoard();

        var results = Enumerable.Range(0, 6).Select(_ => Demo(board)).ToList();

        Assert.All(results, r => Assert.Equal((0, (long)Outcome.Solved), (r[StateField.Job], r[StateField.Outcome])));
        Assert.Single(results.DistinctBy(result => Convert.ToHexString(result.Bytes)));
        Assert.NotEqual(1, results.DistinctBy(result => result[StateField.Sweeps]).Count());
    }

    [Fact]
    public void The_demo_needs_no_host_however_long_it_takes()
    {
        var board = new SimulatedBoard();
        board.Ask(Hello);
        board.TurnTime = TimeSpan.FromSeconds(6);
        board.ButtonDown = true;

        Assert.Equal((long)Outcome.Solved, board.Run(6000).Single()[StateField.Outcome]);
    }

    [Fact]
    public void Light_sleep_begins_after_the_idle_time_but_never_during_a_job()
    {
        var board = new SimulatedBoard(SimulatedBoard.Config(idleSleep: 5000));
        board.Run(4.9);
        board.Ask(Jobs.Start(Jobs.Endless));
        board.Run(9.9);
        Assert.Equal(0, board.LightSleeps);

        board.Run(60);
        Assert.InRange(board.LightSleeps, 50, 60);
    }

    [Fact]
    public void Sleep_can_be_switched_off()
    {
        var board = new SimulatedBoard();

        Assert.Empty(board.Run(600));
        Assert.Equal((0, 0), (board.LightSleeps, board.DeepSleeps));
    }

    [Fact]
    public void The_deep_sleep_demo_wakes_solves_and_sleeps()
    {
        var board = new SimulatedBoard(SimulatedBoard.Config(deepSleep: 100_000));

        var results = board.Run(290);

        Assert.Equal(3, board.DeepSleeps);
        Assert.Equal(Enumerable.Repeat((long)Outcome.Solved, 3), results.Select(result => result[StateField.Outcome]));
    }

    [Fact]
    public void Boots_that_differ_only_in_entropy_run_differently()
    {
        var sweeps = Enumerable.Range(0, 6)
            .Select(entropy => new SimulatedBoard(SimulatedBoard.Config(deepSleep: 100_000, entropy: entropy)))
            .Select(board => board.Run(60).Single()[StateField.Sweeps]);

        Assert.NotEqual(1, sweeps.Distinct().Count());
    }

    [Fact]
    public void A_host_holds_the_deep_sleep_demo_off_for_a_minute()
    {
        var board = new SimulatedBoard(SimulatedBoard.Config(deepSleep: 100_000));
        board.Step();
        board.Ask(Hello);

        Assert.Empty(board.Run(59));
        Assert.Equal(0, board.DeepSleeps);
        Assert.Single(board.Run(60));
        Assert.Equal(1, board.DeepSleeps);
    }

    private static SimulatedBoard Fine(SimulatedBoard board)
    {
        board.TurnTime = TimeSpan.FromMilliseconds(10);
        return board;
    }

    private static Packet Demo(SimulatedBoard board)
    {
        board.ButtonDown = true;
        var sent = board.Run(0.1);
        board.ButtonDown = false;
        return sent.Concat(board.Run(60)).Single();
    }

    // The time between changes of the LED, to the nearest 50 ms.
    private static List<int> Spans(SimulatedBoard board) =>
        [.. board.Led.Zip(board.Led.Skip(1), (a, b) => (int)Math.Round((b.At - a.At).TotalMilliseconds / 50) * 50)];
}
