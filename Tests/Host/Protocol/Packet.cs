using V2Embedded.Protocol;

namespace V2Embedded.Tests.Host.Protocol;

/// <summary>A message that owns its content, which suits tests better than the reused one.</summary>
internal sealed record Packet(MessageType Type, int Sequence, long[] Fields, byte[] Bytes, int Version = Frame.Version)
{
    public ErrorCode Code => Type == MessageType.Error ? (ErrorCode)this[ErrorField.Code] : 0;

    public long this[int field] => Fields.ElementAtOrDefault(field);

    public static Packet Of(MessageType type, params long[] fields) => new(type, 1, fields, []);

    public static Packet From(Message message) => new(
        message.Type,
        message.Sequence,
        message.Fields[..message.FieldCount],
        message.Bytes.AsSpan(message.Offset, message.Count).ToArray(),
        message.Version);

    /// <summary>The frames in a stream that arrives in pieces of this size and then falls silent.</summary>
    public static List<Packet> Decode(byte[] stream, int piece = Frame.ReceiveBuffer)
    {
        var (reader, message, packets) = (new FrameReader(), new Message(), new List<Packet>());
        foreach (var bytes in stream.Chunk(piece).Append([]))
        {
            bytes.CopyTo(reader.Buffer, reader.End);
            reader.End += bytes.Length;
            while (reader.Next(message, stalled: bytes.Length == 0))
            {
                packets.Add(From(message));
            }
        }

        return packets;
    }

    /// <summary>Frames any content with a good CRC, by a route that shares nothing with the firmware's.</summary>
    public static byte[] Seal(params byte[] content)
    {
        var crc = uint.MaxValue;
        foreach (var value in content)
        {
            crc ^= value;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (crc & 1) == 1 ? (crc >> 1) ^ 0xEDB88320 : crc >> 1;
            }
        }

        var length = content.Length + 7;
        return [0xA5, (byte)length, (byte)~length, .. content, .. BitConverter.GetBytes(~crc)];
    }

    public Packet With(int field, long value) => this with
    {
        Fields = [.. Enumerable.Range(0, Math.Max(Fields.Length, field + 1)).Select(i => i == field ? value : this[i])],
    };

    /// <summary>The frame, with as many of the bytes as fit.</summary>
    public byte[] Encode()
    {
        var message = new Message { Version = Version, Type = Type, Sequence = Sequence, FieldCount = Fields.Length };
        (message.Bytes, message.Count) = (Bytes, Bytes.Length);
        Fields.CopyTo(message.Fields, 0);
        var writer = new FrameWriter();
        var length = writer.Write(message);
        return writer.Buffer[..length];
    }

    public override string ToString() =>
        $"v{Version} {Type} #{Sequence} [{string.Join(' ', Fields)}] {Convert.ToHexString(Bytes)}";
}
