using V2Embedded.HostBridge.Link;
using V2Embedded.HostBridge.Profiles;

namespace V2Embedded.HostBridge.Solving;

/// <summary>The boards that the user asked for.</summary>
/// <param name="Ports">Their serial ports; none for the virtual board.</param>
/// <param name="Profile">The profile named, if any.</param>
/// <param name="Meter">Whether the virtual board counts instructions.</param>
/// <param name="Pace">Whether the virtual board is as slow as a real one.</param>
internal sealed record StationChoice(IReadOnlyList<string> Ports, BoardProfile? Profile, bool Meter, bool Pace)
{
    /// <summary>
    /// The board time between snapshots for a live view. A real board pays for each in solving time. A metered one
    /// sends none unless it is paced to be watched, so that its count is the same in a terminal as in a pipe.
    /// </summary>
    public TimeSpan? ProgressInterval =>
        Ports.Count > 0 || (Meter && Pace) ? Job.DefaultProgressInterval
        : Meter ? null
        : Job.DefaultProgressInterval / 4;

    /// <summary>Adds each board that answers to a list, whose owner closes them.</summary>
    /// <exception cref="V2Exception">None answers.</exception>
    public void Connect(List<Station> stations, Action<string> warn, CancellationToken cancellation)
    {
        if (Ports.Count == 0)
        {
            var profile = Profile ?? BoardProfiles.Default;
            stations.Add(new Station(Boards.OpenVirtual(profile, Meter, Pace), profile));
        }

        foreach (var (index, port) in Ports.Index())
        {
            try
            {
                var board = Boards.OpenSerial(port, Profile, cancellation);
                stations.Add(new Station(board, Profile ?? BoardProfiles.Find(board.Info.Name)));
            }
            catch (V2Exception failure) when (stations.Count > 0 || index < Ports.Count - 1)
            {
                warn($"going on without {port}: {failure.Message}");
            }
        }
    }
}
