namespace V2Embedded.Protocol;

/// <summary>The layout of a frame, which is the same in every version of the protocol up to the sequence.</summary>
/// <remarks>
/// <code>
/// 0     1       2        3        4     5         6            7
/// sync  length  ~length  version  type  sequence  field count  fields...  bytes...  CRC-32
///                        |---------------- covered by the CRC ------------------|
/// </code>
/// Nothing is escaped, since that would cost the board a test for every byte.
/// </remarks>
public static class Frame
{
    /// <summary>The version of the protocol that this library speaks.</summary>
    public const int Version = 1;

    /// <summary>The bytes that a board's serial driver holds before it drops the rest.</summary>
    public const int ReceiveBuffer = 256;

    /// <summary>The longest frame. It leaves room in the receive buffer for a wake preamble and a Cancel.</summary>
    public const int MaxLength = 220;

    internal const int Sync = 0xA5;
    internal const int LengthAt = 1;
    internal const int LengthCheckAt = 2;
    internal const int VersionAt = 3;
    internal const int TypeAt = 4;
    internal const int SequenceAt = 5;
    internal const int FieldCountAt = 6;
    internal const int FieldsAt = 7;
    internal const int CrcLength = 4;
    internal const int MinLength = FieldsAt + CrcLength;
}
