namespace V2Embedded.EngineFixed;

/// <summary>Sizes on the 32-bit nanoCLR heap, which hands out 12-byte cells.</summary>
public static class Heap
{
    /// <summary>The most bytes of elements that one nanoCLR array can hold.</summary>
    public const int LongestArray = 786364;

    /// <summary>Added to the size of an array that nanoCLR cannot hold, so that no board has room for it.</summary>
    public const long Unaddressable = 1L << 40;

    /// <summary>The bytes of a field, or of an element of an array of references.</summary>
    public const int Cell = 12;

    /// <summary>The bytes of an array of primitives.</summary>
    public static long Array(long length, int elementSize)
    {
        long bytes = length * elementSize;
        return (((2 * Cell) + bytes + Cell - 1) / Cell * Cell) + (bytes > LongestArray ? Unaddressable : 0);
    }

    /// <summary>The bytes of an object with this many instance fields, inherited ones included.</summary>
    public static int Instance(int fields) => Cell * (1 + fields);
}
