using V2Embedded.HostBridge.Link;
using V2Embedded.HostBridge.Problems;
using V2Embedded.HostBridge.Profiles;
using V2Embedded.HostBridge.Selftest;

namespace V2Embedded.Tests.Board;

/// <summary>Jobs for the simulated board.</summary>
internal static class Jobs
{
    /// <summary>One that has no answer, and reports its progress until it is stopped.</summary>
    public static Job Endless => Of(Vectors.Endless()) with { ProgressInterval = TimeSpan.FromMilliseconds(10) };

    public static void AssertSolvesSudoku(Session session)
    {
        var job = Of(Vectors.All().Single(vector => vector.Name == "sudoku-9"));
        using var reference = Boards.OpenVirtual(BoardProfiles.Default);
        var expected = reference.Run(job, null, CancellationToken.None).Best!;

        var result = session.Run(job, null, CancellationToken.None);

        Assert.Equal(JobOutcome.Solved, result.Outcome);
        Assert.Equal(expected.Values, result.Best!.Values);
        Assert.Equal(expected.Sweeps, result.Best.Sweeps);
        Assert.InRange(result.Best.Elapsed.TotalSeconds, 0.001, 10);
    }

    private static Job Of(Vector vector) => new(new Instance(vector.Shape, vector.Data), vector.Settings);
}
