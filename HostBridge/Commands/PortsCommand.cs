#pragma warning disable
// Outline: the signatures are settled, the bodies are still to be written.
using System.CommandLine;

namespace V2Embedded.HostBridge.Commands;

internal static class PortsCommand
{
    public static Command Create() => new("ports");
}
