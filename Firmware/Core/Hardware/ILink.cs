namespace V2Embedded.Core.Hardware;

/// <summary>The byte stream to the host.</summary>
public interface ILink
{
    /// <summary>Takes up to <paramref name="count"/> bytes that have already arrived. Never waits.</summary>
    /// <returns>The number of bytes taken, which may be 0.</returns>
    int Read(byte[] buffer, int offset, int count);

    /// <summary>Sends the bytes.</summary>
    void Write(byte[] buffer, int offset, int count);
}
