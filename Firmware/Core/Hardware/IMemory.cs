namespace V2Embedded.Core.Hardware;

/// <summary>The managed heap.</summary>
public interface IMemory
{
    /// <summary>Collects garbage and compacts the heap.</summary>
    /// <returns>The bytes then free.</returns>
    int Collect();
}
