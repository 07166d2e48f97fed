using V2Embedded.HostBridge.Link;
using V2Embedded.HostBridge.Problems;
using V2Embedded.HostBridge.Tracing;

namespace V2Embedded.HostBridge.Solving;

/// <summary>A weighted graph to cut in two.</summary>
internal sealed class CutProblem(string name, Graph graph) : GraphProblem(name, graph)
{
    public override bool StopsAtFirstSolution => false;

    protected override Answer Solve(Session session)
    {
        var instance = CutEncoder.Encode(Graph, out decimal unit);
        var attempt = session.Run(new Aim(
            instance,
            new byte[Graph.Names.Count],
            sides => Verifier.CheckCut(Graph, sides),
            () => TraceReport.ForCut(Name, Graph, unit)));
        if (attempt.State?.Cut != attempt.Result.Best?.Score * unit)
        {
            throw session.WrongAnswer();
        }

        // Any two sides make a cut, so only a run that was allowed to end counts as solved.
        var answer = session.Conclude(attempt);
        return attempt.Result.Outcome == JobOutcome.Cancelled
            ? answer with { Status = Status.Unsolved, Message = "interrupted" }
            : answer;
    }
}
