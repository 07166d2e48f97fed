using System.Runtime.CompilerServices;

namespace V2Embedded.Tests.Host.Memory;

/// <summary>The desktop runtime's own count of what this thread allocates.</summary>
internal static class DesktopHeap
{
    public static long AllocatedBy(Action action)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>What it takes to allocate the like of each of these objects.</summary>
    public static long Bytes(IEnumerable<object> objects) => objects.Sum(item =>
    {
        Action allocate = item is Array array
            ? () => GC.KeepAlive(Array.CreateInstanceFromArrayType(array.GetType(), array.Length))
            : () => GC.KeepAlive(RuntimeHelpers.GetUninitializedObject(item.GetType()));

        // Reflection allocates caches of its own the first time, and again if a collection has dropped them.
        return Enumerable.Range(0, 3).Min(_ => AllocatedBy(allocate));
    });
}
