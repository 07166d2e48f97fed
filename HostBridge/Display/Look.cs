using Spectre.Console;

namespace V2Embedded.HostBridge.Display;

/// <summary>What a picture may use.</summary>
/// <param name="Width">The columns.</param>
/// <param name="Height">The rows.</param>
/// <param name="Unicode">Whether box-drawing and block characters may be used.</param>
/// <param name="Colour">Whether colours are shown.</param>
internal readonly record struct Look(int Width, int Height, bool Unicode, bool Colour)
{
    /// <summary>The look of a terminal as it is now, or of plain text for null.</summary>
    public static Look Of(IAnsiConsole? console) => console?.Profile is { Capabilities: var can } profile
        ? new Look(profile.Width, profile.Height, can.Unicode, can.ColorSystem != ColorSystem.NoColors)
        : new Look(int.MaxValue, int.MaxValue, Unicode: false, Colour: false);

    public string Pick(string unicode, string ascii) => Unicode ? unicode : ascii;
}
