namespace V2Embedded.Core.Hardware;

/// <summary>The board's time.</summary>
public interface IClock
{
    /// <summary>Microseconds since any fixed moment. Never goes back, and keeps counting in light sleep.</summary>
    long Microseconds();
}
