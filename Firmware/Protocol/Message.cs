namespace V2Embedded.Protocol;

/// <summary>A frame's content: a type, some integers and some bytes. One object serves frame after frame.</summary>
public sealed class Message
{
    /// <summary>The most fields that are kept. A frame may carry more, which are skipped.</summary>
    public const int MaxFields = 20;

    /// <summary>The integers. After a read, those that the frame left out are 0.</summary>
    public readonly long[] Fields = new long[MaxFields];

    /// <summary>The version of the protocol. The fields and bytes of another version are not read.</summary>
    public int Version = Frame.Version;

    /// <summary>What the frame says.</summary>
    public MessageType Type;

    /// <summary>A request's number from 1 to 255, which its reply repeats; 0 in what a board sends unasked.</summary>
    public int Sequence;

    /// <summary>How many of <see cref="Fields"/> the frame carries.</summary>
    public int FieldCount;

    /// <summary>After a read, whether the fields and bytes could be made out.</summary>
    public bool IsReadable;

    /// <summary>The array that holds the bytes. After a read it is the reader's, and good until the next.</summary>
    public byte[]? Bytes;

    /// <summary>Where the bytes begin in <see cref="Bytes"/>.</summary>
    public int Offset;

    /// <summary>How many bytes there are.</summary>
    public int Count;
}
