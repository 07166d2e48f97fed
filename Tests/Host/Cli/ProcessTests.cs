using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;

namespace V2Embedded.Tests.Host.CommandLine;

/// <summary>What only a separate process can show: pipes and signals.</summary>
public sealed class ProcessTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _tool = Process.Start(
        new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "v2.dll"), "sudoku", "-", "--json"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });

    public void Dispose()
    {
        _tool.Kill();
        _tool.Dispose();
    }

    [SkippableFact]
    public async Task Answers_come_while_the_input_is_open_and_a_signal_ends_the_wait_for_more()
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        await Converse();

        // SIGINT is ignored in a process that a shell starts in the background, and the tool treats both alike.
        using var kill = Process.Start("sh", ["-c", "kill -TERM $0", _tool.Id.ToString(CultureInfo.InvariantCulture)]);
        await _tool.WaitForExitAsync().WaitAsync(Patience);

        Assert.Equal(130, _tool.ExitCode);
    }

    [SkippableFact]
    public async Task A_closed_pipe_ends_the_run_quietly()
    {
        Skip.If(OperatingSystem.IsWindows(), "The console there hides a closed pipe.");
        await Converse();

        _tool.StandardOutput.Close();
        await _tool.StandardInput.WriteAsync(string.Concat(Puzzles.Batch.Select(line => line + "\n")));
        await _tool.WaitForExitAsync().WaitAsync(Patience);

        Assert.Equal((0, ""), (_tool.ExitCode, await _tool.StandardError.ReadToEndAsync()));
    }

    private async Task Converse()
    {
        await _tool.StandardInput.WriteAsync(Puzzles.Batch[0] + "\n");
        string line = await _tool.StandardOutput.ReadLineAsync().WaitAsync(Patience);
        Assert.Equal("solved", (string)JsonNode.Parse(line)["status"]);
    }
}
