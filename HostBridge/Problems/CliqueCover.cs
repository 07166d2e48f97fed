#pragma warning disable
// Outline: the signatures are settled, the bodies are still to be written.
using V2Embedded.EngineFixed;

namespace V2Embedded.HostBridge.Problems;

internal sealed class CliqueCover
{
    // Deterministic. Plain edges for the paper's dynamics, cliques for the adaptive ones.
    public static CliqueCover For(Graph graph, Dynamics dynamics) => throw new NotImplementedException();
}
