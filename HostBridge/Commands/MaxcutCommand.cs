using System.CommandLine;
using V2Embedded.HostBridge.Display;
using V2Embedded.HostBridge.Input;
using V2Embedded.HostBridge.Solving;

namespace V2Embedded.HostBridge.Commands;

/// <summary>v2 maxcut.</summary>
internal sealed class MaxcutCommand : SolveCommand
{
    public MaxcutCommand(Terminal terminal)
        : base(
            "maxcut",
            "Find large cuts of weighted graphs.",
            "A graph file, or - for standard input.",
            Inputs.GraphFormats,
            terminal) => AddOptions();

    protected override string ValueName => "side";

    protected override IEnumerable<Problem> Read(ParseResult parsed, InputOptions options) => Pose(
        Inputs.ReadGraphs(parsed.GetValue(Source)!, weighted: true, options),
        (name, graph) => new CutProblem(name, graph));
}
