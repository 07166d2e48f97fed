using V2Embedded.Benchmark;

namespace V2Embedded.Tests.Host.Memory;

public sealed class HeapCensusTests
{
    [Fact]
    public void Sizes_are_those_seen_on_nanoclr()
    {
        Assert.Equal(24, Size(Array.Empty<byte>()));
        Assert.Equal(24 + 12, Size(new byte[1]));
        Assert.Equal(24 + 24, Size(new long[3]));
        Assert.Equal(24 + (5 * 12), Size(new object[5]));
        Assert.Equal(24 + (5 * 48), Size(new (int, int)[5]));
        Assert.Equal(12 + (3 * 12), Size(Tuple.Create(1L, true, DayOfWeek.Monday)));
    }

    [Fact]
    public void Shared_objects_count_once_and_the_boundary_not_at_all()
    {
        var (shared, given) = (new int[3], new object[] { new byte[1000] });
        var root = new object[4];
        (root[0], root[1], root[2], root[3]) = (shared, shared, root, given);

        Assert.Equal(24 + (4 * 12) + 36, HeapCensus.Bytes(HeapCensus.Reachable(root, [given])));
    }

    private static long Size(object root) => HeapCensus.Bytes(HeapCensus.Reachable(root));
}
