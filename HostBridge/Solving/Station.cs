using V2Embedded.HostBridge.Link;
using V2Embedded.HostBridge.Profiles;

namespace V2Embedded.HostBridge.Solving;

/// <summary>A connected board, with its profile if that is known.</summary>
internal sealed record Station(IBoard Board, BoardProfile? Profile)
{
    public bool IsVirtual => Board.Info.Port is null;

    /// <summary>What the user is told: the profile's name, then the port.</summary>
    public string Label => $"{Board.Info.Name} ({Board.Info.Port ?? "virtual"})";
}
