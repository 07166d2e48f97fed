namespace V2Embedded.Core.Hardware;

/// <summary>The BOOT button.</summary>
public interface IButton
{
    /// <summary>Whether it is down now.</summary>
    bool IsPressed();
}
