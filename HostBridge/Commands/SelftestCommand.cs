using System.CommandLine;
using V2Embedded.HostBridge.Link;
using V2Embedded.HostBridge.Profiles;
using V2Embedded.HostBridge.Selftest;

namespace V2Embedded.HostBridge.Commands;

/// <summary><c>v2 selftest</c>: runs the golden vectors on a board and on the virtual one, and compares them.</summary>
internal static class SelftestCommand
{
    public static Command Create()
    {
        var port = new Option<string>("--port")
        {
            Description = "The board's serial port, or auto to find it. Without it, a second virtual board.",
            HelpName = "PATH",
        };
        var board = new Option<string>("--board") { Description = "The board's profile.", HelpName = "NAME" };
        var json = new Option<bool>("--json") { Description = "Print one JSON object." };
        var command = new Command("selftest", "Check a board against the virtual one, and measure its speed.")
        {
            port, board, json,
        };
        command.SetAction((parse, cancellation) =>
        {
            var profile = parse.GetValue(board) is { } name ? BoardProfiles.Load(name) : BoardProfiles.Default;
            using var tested = parse.GetValue(port) is { } path
                ? Boards.OpenSerial(path, profile, cancellation)
                : Boards.OpenVirtual(profile);
            Run(tested, parse.GetValue(json), parse.InvocationConfiguration.Output, cancellation);
            return Task.CompletedTask;
        });
        return command;
    }

    /// <exception cref="V2Exception">The board failed, or disagreed with the virtual one.</exception>
    public static void Run(IBoard board, bool json, TextWriter output, CancellationToken cancellation)
    {
        using var reference = Boards.OpenVirtual(BoardProfiles.Default, meter: true);
        List<Comparison> comparisons = [];
        foreach (var vector in Vectors.All())
        {
            comparisons.Add(Comparison.Run(vector, reference, board, cancellation));
            if (!json)
            {
                output.WriteLine(SelftestReport.Line(comparisons[^1]));
            }
        }

        var report = new SelftestReport(board.Info, comparisons);
        output.WriteLine(json ? report.Json() : report.Summary());
        if (report.Failures > 0)
        {
            throw new V2Exception(
                ExitCode.BoardFailure,
                $"The board failed {report.Failures} of {comparisons.Count} vectors. It has firmware "
                + $"{board.Info.FirmwareVersion} and this v2 has {reference.Info.FirmwareVersion}. "
                + "Install this one with 'v2 flash', and report a bug if they still differ.");
        }
    }
}
