#pragma warning disable
// Outline: the signatures are settled, the bodies are still to be written.
using V2Embedded.EngineFixed;

namespace V2Embedded.HostBridge.Problems;

internal static class InstanceEncoder
{
    public static Instance Encode(Grid grid) => throw new NotImplementedException();

    // precolours: a byte a vertex, 0 for a free one; or null.
    public static Instance Encode(CliqueCover cover, int colours, byte[]? precolours = null) => throw new NotImplementedException();
}
