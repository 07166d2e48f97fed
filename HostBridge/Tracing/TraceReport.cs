#pragma warning disable
// Outline: the signatures are settled, the bodies are still to be written.
using V2Embedded.HostBridge.Link;
using V2Embedded.HostBridge.Problems;

namespace V2Embedded.HostBridge.Tracing;

// How the traced run ended. Status is as in the JSON output; Final is the answer or the best state.
internal sealed record TraceSummary(string Status, string Board, string Dynamics, int Seed, Snapshot? Final);

// Collects one job's snapshots in bounded memory and writes the page.
internal sealed class TraceReport
{
    public static TraceReport ForGrid(string name, Grid grid) => throw new NotImplementedException();
    public static TraceReport ForColouring(string name, Graph graph, int colours, byte[]? precolours) => throw new NotImplementedException();
    public static TraceReport ForCut(string name, Graph graph, decimal unit) => throw new NotImplementedException();

    // The value for Job.TracedVertices.
    public int TracedVertices => throw new NotImplementedException();

    public void Add(Snapshot snapshot) => throw new NotImplementedException();
    public void Write(TextWriter page, TraceSummary summary) => throw new NotImplementedException();
}
