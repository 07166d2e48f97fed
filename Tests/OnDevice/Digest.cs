namespace V2Embedded.Tests.OnDevice;

/// <summary>Boils bytes down to a number that a transcript can show: FNV-1a, less its sign bit.</summary>
internal sealed class Digest
{
    private int _hash = unchecked((int)2166136261);

    public int Value => _hash & int.MaxValue;

    public void Add(byte[] bytes, int offset, int count)
    {
        for (int at = offset; at < offset + count; at++)
        {
            _hash = (_hash ^ bytes[at]) * 16777619;
        }
    }
}
