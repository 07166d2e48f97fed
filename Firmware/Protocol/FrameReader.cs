using System;

namespace V2Embedded.Protocol;

/// <summary>Finds the frames in a stream of bytes and skips everything else, without allocating.</summary>
/// <remarks>
/// Put up to <see cref="Frame.ReceiveBuffer"/> bytes into <see cref="Buffer"/> at <see cref="End"/>, add their number
/// to it, and call <see cref="Next"/> until it returns false. After a damaged frame the search goes on from its
/// second byte, so the damage never costs the frame that follows.
/// </remarks>
public sealed class FrameReader
{
    /// <summary>A frame that is still incomplete after this much silence has lost bytes.</summary>
    public const int StallMilliseconds = 150;

    /// <summary>The bytes not yet dealt with.</summary>
    public readonly byte[] Buffer = new byte[Frame.MaxLength + Frame.ReceiveBuffer];

    /// <summary>Where the next bytes go. Once <see cref="Next"/> has returned false, 0 unless a frame is due.</summary>
    public int End;

    private int _start;

    /// <summary>Reads the next whole frame, if there is one.</summary>
    /// <param name="message">Receives the frame's content.</param>
    /// <param name="stalled">Whether the line has gone silent, so that an incomplete frame is not waited for.</param>
    public bool Next(Message message, bool stalled)
    {
        byte[] buffer = Buffer;
        int end = End;
        int at = _start;
        for (; at < end; at++)
        {
            if (buffer[at] != Frame.Sync)
            {
                continue;
            }

            int length = ClaimedLength(at);
            if (at + length > end)
            {
                if (!stalled)
                {
                    break;
                }
            }
            else if (length > 0 && HasGoodCrc(at, at + length - Frame.CrcLength))
            {
                _start = at + length;
                Unpack(message, at, _start - Frame.CrcLength);
                return true;
            }
        }

        End = end - at;
        _start = 0;
        if (at > 0 && at < end)
        {
            Array.Copy(buffer, at, buffer, 0, End);
        }

        return false;
    }

    /// <summary>Forgets the bytes not yet dealt with.</summary>
    public void Clear() => End = _start = 0;

    // The length of the frame that starts here: the least possible if it has yet to arrive, or 0 if this is no frame.
    private int ClaimedLength(int at)
    {
        if (at + Frame.LengthCheckAt >= End)
        {
            return Frame.MinLength;
        }

        int length = Buffer[at + Frame.LengthAt];
        bool confirmed = (length ^ Buffer[at + Frame.LengthCheckAt]) == 0xFF;
        return confirmed && length >= Frame.MinLength && length <= Frame.MaxLength ? length : 0;
    }

    private bool HasGoodCrc(int start, int end)
    {
        byte[] buffer = Buffer;
        int stated = buffer[end] | (buffer[end + 1] << 8) | (buffer[end + 2] << 16) | (buffer[end + 3] << 24);
        return stated == Crc32.Of(buffer, start + Frame.VersionAt, end);
    }

    private void Unpack(Message message, int start, int end)
    {
        byte[] buffer = Buffer;
        message.Version = buffer[start + Frame.VersionAt];
        message.Type = (MessageType)buffer[start + Frame.TypeAt];
        message.Sequence = buffer[start + Frame.SequenceAt];
        Array.Clear(message.Fields, 0, Message.MaxFields);

        int count = buffer[start + Frame.FieldCountAt];
        int at = message.Version == Frame.Version ? ReadFields(message.Fields, count, start + Frame.FieldsAt, end) : -1;
        message.IsReadable = at >= 0;
        message.FieldCount = count < Message.MaxFields ? count : Message.MaxFields;
        message.Bytes = buffer;
        message.Offset = at < 0 ? end : at;
        message.Count = end - message.Offset;
    }

    // Returns where the fields end, or -1 if they are malformed.
    private int ReadFields(long[] fields, int count, int at, int end)
    {
        byte[] buffer = Buffer;
        for (int field = 0; field < count; field++)
        {
            long value = 0;
            int shift = 0;
            int next;
            do
            {
                if (at == end || (shift == 63 && buffer[at] > 1))
                {
                    return -1;
                }

                next = buffer[at++];
                value |= (long)(next & 0x7F) << shift;
                shift += 7;
            }
            while (next > 0x7F);

            if (field < Message.MaxFields)
            {
                fields[field] = value;
            }
        }

        return at;
    }
}
