#pragma warning disable
// Outline: the signatures are settled, the bodies are still to be written.
using V2Embedded.HostBridge.Profiles;

namespace V2Embedded.HostBridge.Link;

internal static class Boards
{
    // meter: results carry a MeterReading. pace: run at an ESP32's estimated speed.
    public static IBoard OpenVirtual(BoardProfile profile, bool meter = false, bool pace = false) => throw new NotImplementedException();

    // port may be "auto". Handshakes before it returns. Throws V2Exception (BoardFailure) with the next action.
    // patience: how long to wait for a booting board; null for the default, which covers a reset and the grace period.
    public static IBoard OpenSerial(string port, BoardProfile? profile, CancellationToken cancellation, TimeSpan? patience = null) => throw new NotImplementedException();
}
