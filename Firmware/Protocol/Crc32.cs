namespace V2Embedded.Protocol;

/// <summary>The CRC-32 of Ethernet and zlib, kept signed because nanoCLR mishandles unsigned casts.</summary>
internal static class Crc32
{
    private const int Polynomial = unchecked((int)0xEDB88320);

    private static readonly int[] Table = BuildTable();

    /// <summary>The CRC of the bytes from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    public static int Of(byte[] bytes, int start, int end)
    {
        int[] table = Table;
        int crc = -1;
        while (start < end)
        {
            crc = table[(crc ^ bytes[start++]) & 0xFF] ^ (crc >>> 8);
        }

        return ~crc;
    }

    private static int[] BuildTable()
    {
        var table = new int[256];
        for (int value = 0; value < 256; value++)
        {
            int crc = value;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >>> 1) ^ (-(crc & 1) & Polynomial);
            }

            table[value] = crc;
        }

        return table;
    }
}
