using V2Embedded.HostBridge.Solving;

namespace V2Embedded.HostBridge.Output;

/// <summary>Writes answers one after another, in one format.</summary>
internal interface IAnswerWriter
{
    void Write(Answer answer);
}
