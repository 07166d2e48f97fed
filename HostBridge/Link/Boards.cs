using V2Embedded.HostBridge.Metering;
using V2Embedded.HostBridge.Profiles;

namespace V2Embedded.HostBridge.Link;

/// <summary>Opens boards.</summary>
internal static class Boards
{
    /// <summary>The port name that asks for a search.</summary>
    public const string Auto = "auto";

    /// <summary>Starts the firmware core in this process.</summary>
    /// <param name="profile">The board whose name and memory it has.</param>
    /// <param name="meter">Whether results carry a reading of the meter.</param>
    /// <param name="pace">Whether to run at an ESP32's estimated speed.</param>
    /// <param name="code">The instrumented code that a metered board runs; null for the shipped firmware.</param>
    public static IBoard OpenVirtual(
        BoardProfile profile, bool meter = false, bool pace = false, MeteredCode? code = null) =>
        new VirtualBoard(profile, meter, pace, code);

    /// <summary>Opens a port and takes over the board on it.</summary>
    /// <param name="port">The port's name, or <see cref="Auto"/>.</param>
    /// <param name="profile">Gives the baud rate; null for the default profile's.</param>
    /// <param name="cancellation">Abandons the handshake, by throwing.</param>
    /// <param name="patience">How long to wait for a booting board; the default covers a reset.</param>
    /// <exception cref="V2Exception">No board answered. The message gives the next action.</exception>
    public static IBoard OpenSerial(
        string port, BoardProfile? profile, CancellationToken cancellation, TimeSpan? patience = null)
    {
        var baudRate = (profile ?? BoardProfiles.Default).BaudRate;
        IBoard Open(string name, CancellationToken token) =>
            SerialBoard.Open(name, baudRate, patience ?? Handshake.DefaultPatience, token);

        return port.Equals(Auto, StringComparison.OrdinalIgnoreCase)
            ? BoardSearch.Find(PortList.Read(), Open, cancellation)
            : Open(port, cancellation);
    }
}
