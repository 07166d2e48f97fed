#pragma warning disable
// Outline: the signatures are settled, the bodies are still to be written.
namespace V2Embedded.HostBridge.Problems;

internal static class CutEncoder
{
    // Scales the weights exactly to the board's integers: the user's weight is the board's times unit.
    // Throws V2Exception (Invalid), naming an edge, if that cannot be done.
    public static Instance Encode(Graph graph, out decimal unit) => throw new NotImplementedException();
}
