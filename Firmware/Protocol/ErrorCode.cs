namespace V2Embedded.Protocol;

/// <summary>The cause in an Error message.</summary>
public enum ErrorCode
{
    /// <summary>The frame's version is not spoken. The details are that version and the newest that is.</summary>
    UnknownVersion = 1,

    /// <summary>The frame's type, which is the detail, is not a request.</summary>
    UnknownType = 2,

    /// <summary>The fields run past the end of the frame, or one is longer than 64 bits.</summary>
    Malformed = 3,

    /// <summary>A count or a setting in Start is out of range, or the counts disagree.</summary>
    InvalidJob = 4,

    /// <summary>The job does not fit. The details are the bytes needed and available.</summary>
    TooLarge = 5,

    /// <summary>The board does not hold this job: it has reset, or has dropped it.</summary>
    UnknownJob = 6,

    /// <summary>A chunk leaves a gap or passes the end. The details are the offset reached and the limit.</summary>
    BadOffset = 7,

    /// <summary>An allocation failed although the job seemed to fit. The job is dropped.</summary>
    OutOfMemory = 8,

    /// <summary>The firmware caught an exception, which the text describes. The job is dropped.</summary>
    Fault = 9,
}
