using nanoFramework.Runtime.Native;
using V2Embedded.Core.Hardware;

namespace V2Embedded.Esp32;

/// <summary>The runtime's garbage collector.</summary>
internal sealed class ManagedHeap : IMemory
{
    private int _free;

    public int Collect()
    {
        // Stored for the same reason as the clock's reading.
        _free = (int)GC.Run(true);
        return _free;
    }
}
