namespace V2Embedded.Protocol;

/// <summary>What a frame says. The host's requests are below 0x80.</summary>
public enum MessageType
{
    /// <summary>Takes the board over, dropping any job. Answered by <see cref="Info"/>.</summary>
    Hello = 0x01,

    /// <summary>Opens a job in place of any other: <see cref="StartField"/>, then the first of the data.</summary>
    Start = 0x02,

    /// <summary>More of the instance's data: <see cref="RequestField"/>, then the bytes.</summary>
    Data = 0x03,

    /// <summary>Keeps a job alive and asks for its status, or for its result from an offset.</summary>
    Poll = 0x04,

    /// <summary>Ends a job and asks for its result.</summary>
    Cancel = 0x05,

    /// <summary>The board's description: <see cref="InfoField"/>, then its name in ASCII.</summary>
    Info = 0x81,

    /// <summary>Acknowledges a request about a job that has not ended: <see cref="StatusField"/>.</summary>
    Status = 0x82,

    /// <summary>A chunk of a snapshot, sent unasked and only once: <see cref="StateField"/>, then the bytes.</summary>
    Progress = 0x83,

    /// <summary>A chunk of an ended job's best state: <see cref="StateField"/>, then the bytes.</summary>
    Result = 0x84,

    /// <summary>A refusal or a fault: <see cref="ErrorField"/>, then any ASCII text. Never answered.</summary>
    Error = 0x85,
}
