using System;

namespace V2Embedded.Protocol;

/// <summary>Turns messages into frames, without allocating.</summary>
public sealed class FrameWriter
{
    /// <summary>Holds the last frame, from its start.</summary>
    public readonly byte[] Buffer = new byte[Frame.MaxLength];

    /// <summary>Writes a frame with as many of the message's bytes as fit, and lowers its count to those.</summary>
    /// <returns>The frame's length.</returns>
    public int Write(Message message)
    {
        byte[] buffer = Buffer;
        int end = WriteFields(message.Fields, message.FieldCount);
        int room = Frame.MaxLength - Frame.CrcLength - end;
        if (message.Count > room)
        {
            message.Count = room;
        }

        if (message.Count > 0)
        {
            Array.Copy(message.Bytes, message.Offset, buffer, end, message.Count);
            end += message.Count;
        }

        int length = end + Frame.CrcLength;
        buffer[0] = Frame.Sync;
        buffer[Frame.LengthAt] = (byte)length;
        buffer[Frame.LengthCheckAt] = (byte)(length ^ 0xFF);
        buffer[Frame.VersionAt] = (byte)message.Version;
        buffer[Frame.TypeAt] = (byte)message.Type;
        buffer[Frame.SequenceAt] = (byte)message.Sequence;
        buffer[Frame.FieldCountAt] = (byte)message.FieldCount;

        int crc = Crc32.Of(buffer, Frame.VersionAt, end);
        buffer[end] = (byte)crc;
        buffer[end + 1] = (byte)(crc >> 8);
        buffer[end + 2] = (byte)(crc >> 16);
        buffer[end + 3] = (byte)(crc >> 24);
        return length;
    }

    // Seven bits a byte, lowest first. Most fields take one byte, and every byte saved is a step of the CRC saved.
    private int WriteFields(long[] fields, int count)
    {
        byte[] buffer = Buffer;
        int at = Frame.FieldsAt;
        for (int field = 0; field < count; field++)
        {
            long value = fields[field];
            while (value is < 0 or > 0x7F)
            {
                buffer[at++] = (byte)(value | 0x80);

                // The mask clears the copies of the sign, and keeps the value signed for nanoCLR.
                value = (value >> 7) & (long.MaxValue >> 6);
            }

            buffer[at++] = (byte)value;
        }

        return at;
    }
}
