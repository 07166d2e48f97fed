#pragma warning disable
// Outline: the signatures are settled, the bodies are still to be written.
namespace V2Embedded.HostBridge.Profiles;

// More members will come; these stay.
internal sealed record BoardProfile
{
    public required string Name { get; init; }
    public required int MemoryBudget { get; init; }
    public required int BaudRate { get; init; }

    // The estimated energy of solving for this long.
    public double Millijoules(double seconds) => throw new NotImplementedException();
}

internal static class BoardProfiles
{
    // The virtual board's default, a PSRAM board.
    public static BoardProfile Default => throw new NotImplementedException();

    // A shipped profile's name or a profile file's path. Throws V2Exception (Invalid), listing the known names.
    public static BoardProfile Load(string nameOrPath) => throw new NotImplementedException();

    // The shipped profile of the name that a board reports, if there is one.
    public static BoardProfile? Find(string name) => throw new NotImplementedException();
}
