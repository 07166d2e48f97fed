namespace V2Embedded.HostBridge;

/// <summary>An expected failure. Its message names the cause and the next action, and is shown as it is.</summary>
internal class V2Exception(ExitCode exitCode, string message, Exception? cause = null) : Exception(message, cause)
{
    public ExitCode ExitCode { get; } = exitCode;
}
