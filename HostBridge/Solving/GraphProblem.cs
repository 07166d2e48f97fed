using V2Embedded.HostBridge.Problems;

namespace V2Embedded.HostBridge.Solving;

/// <summary>A problem whose answer is a value for each vertex of a graph.</summary>
internal abstract class GraphProblem(string name, Graph graph) : Problem(name)
{
    public Graph Graph { get; } = graph;
}
