namespace V2Embedded.Core.Hardware;

/// <summary>The status light.</summary>
public interface ILed
{
    /// <summary>Switches the light. A write is slow on a board, so the core calls this only for a change.</summary>
    void Show(bool lit);
}
