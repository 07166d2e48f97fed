using System;
using V2Embedded.Protocol;

namespace V2Embedded.Tests.OnDevice;

/// <summary>Writes frames whose fields reach every sign and width, and reads them back.</summary>
public static class FrameTranscript
{
    /// <summary>A line for each frame: its bytes' digest, and whether it is found whole and refused damaged.</summary>
    public static string Record() =>
        Line("empty", [], 0)
        + Line("narrow", [0, 1, 127, 128, 16383, 16384], 3)
        + Line("wide", [-1, int.MinValue, int.MaxValue, 0xFFFFFFF0, long.MinValue, long.MaxValue], 0)
        + Line("full", [7], 300);

    private static string Line(string name, long[] fields, int bytes)
    {
        var message = new Message { Type = MessageType.Data, Sequence = 200, FieldCount = fields.Length };
        Array.Copy(fields, message.Fields, fields.Length);
        message.Count = bytes;
        message.Bytes = new byte[bytes];
        for (int at = 0; at < bytes; at++)
        {
            message.Bytes[at] = (byte)(at * 0xA5);
        }

        var writer = new FrameWriter();
        int length = writer.Write(message);
        var digest = new Digest();
        digest.Add(writer.Buffer, 0, length);
        string whole = ReadBack(writer.Buffer, length, message);
        writer.Buffer[length / 2] ^= 0x80;
        string damaged = ReadBack(writer.Buffer, length, message);
        return $"{name}: {length} bytes #{digest.Value}, {whole}; damaged, {damaged}\n";
    }

    private static string ReadBack(byte[] frame, int length, Message sent)
    {
        // The frame's own first bytes, cut short, make the most misleading noise.
        const int Noise = 5;
        var reader = new FrameReader { End = Noise + length };
        Array.Copy(frame, reader.Buffer, Noise);
        Array.Copy(frame, 0, reader.Buffer, Noise, length);
        var read = new Message();
        if (!reader.Next(read, stalled: true))
        {
            return "not found";
        }

        bool same = read.Type == sent.Type && read.Sequence == sent.Sequence && read.Count == sent.Count;
        for (int field = 0; field < Message.MaxFields; field++)
        {
            same &= read.Fields[field] == sent.Fields[field];
        }

        for (int at = 0; same && at < sent.Count; at++)
        {
            same = read.Bytes![read.Offset + at] == sent.Bytes![at];
        }

        return same ? "read back" : "misread";
    }
}
