using V2Embedded.Protocol;

namespace V2Embedded.Tests.Host.Protocol;

/// <summary>Seeded generators of awkward input.</summary>
internal static class Fuzz
{
    private static readonly long[] Edges =
    [
        0, 1, 2, 3, -1, -2, 9, 64, 127, 128, 255, 256, 65535, 65536, 1 << 22, int.MaxValue, int.MinValue, 1L << 32,
        (1L << 32) + 1, long.MaxValue, long.MinValue,
    ];

    /// <summary>This many rounds, times the number in the environment variable V2_FUZZ.</summary>
    public static int Rounds(int brief) =>
        brief * (int.TryParse(Environment.GetEnvironmentVariable("V2_FUZZ"), out var times) ? times : 1);

    public static byte[] Bytes(Random random, int count)
    {
        var bytes = new byte[count];
        random.NextBytes(bytes);
        return bytes;
    }

    public static Packet AnyPacket(Random random) => new(
        (MessageType)random.Next(256),
        random.Next(256),
        [.. Enumerable.Range(0, random.Next(10)).Select(_ => Number(random, random.Next(300)))],
        Bytes(random, random.Next(100)));

    /// <summary>Changes one thing in a message. It still gets a good CRC.</summary>
    public static Packet Mutate(Random random, Packet packet)
    {
        var field = random.Next(Math.Min(packet.Fields.Length + 1, Message.MaxFields));
        byte Sometimes(byte value) => random.Next(40) == 0 ? (byte)Number(random, value) : value;
        return random.Next(10) switch
        {
            0 => packet with { Type = (MessageType)(random.Next(7) + (0x80 * random.Next(2))) },
            1 => packet with { Version = random.Next(3), Sequence = random.Next(256) },
            2 => packet with { Fields = packet.Fields[..field] },
            3 => packet with { Bytes = packet.Bytes[..random.Next(packet.Bytes.Length + 1)] },
            4 => packet with { Bytes = [.. packet.Bytes, .. Bytes(random, random.Next(1, 9))] },
            5 => packet with { Bytes = [.. packet.Bytes.Select(Sometimes)] },
            _ => packet.With(field, Number(random, packet[field])),
        };
    }

    /// <summary>Flips, drops, doubles or inserts before each byte, with this probability.</summary>
    public static byte[] Damage(Random random, byte[] bytes, double rate) =>
    [
        .. bytes.SelectMany<byte, byte>(value => random.NextDouble() >= rate ? [value] : random.Next(4) switch
        {
            0 => [(byte)(value ^ random.Next(1, 256))],
            1 => [],
            2 => [value, value],
            _ => [(byte)random.Next(256), value],
        }),
    ];

    private static long Number(Random random, long near) =>
        random.Next(2) == 0 ? Edges[random.Next(Edges.Length)] : near + random.Next(-3, 4);
}
