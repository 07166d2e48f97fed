using Spectre.Console;
using V2Embedded.HostBridge.Solving;
using Status = V2Embedded.HostBridge.Solving.Status;

namespace V2Embedded.HostBridge.Display;

/// <summary>The styles, chosen to show on dark and on light backgrounds.</summary>
internal static class Theme
{
    public static readonly Style Strong = new(decoration: Decoration.Bold);
    public static readonly Style Faint = new(Color.Grey50);
    public static readonly Style Accent = new(Color.DeepSkyBlue2);

    public static Style Of(Status status) =>
        new(status == Status.Solved ? Color.Green3 : status == Status.Unsolved ? Color.DarkOrange : Color.Red1);

    public static Style Of(Mark mark) => mark switch
    {
        Mark.Clue => Strong,
        Mark.Found => Accent,
        Mark.Conflict => new Style(Color.White, Color.Red3, Decoration.Bold),
        _ => Faint,
    };

    /// <summary>The colour of a cell that is too small for its number.</summary>
    public static Color Tile(Mark mark) => mark switch
    {
        Mark.Clue => Color.Grey62,
        Mark.Found => Color.DeepSkyBlue2,
        Mark.Conflict => Color.Red1,
        _ => Color.Grey19,
    };

    /// <summary>A light colour for a vertex's value. Steps of the golden angle keep any first few far apart.</summary>
    public static Color Hue(int value)
    {
        double angle = 1.3 + (value * Math.PI * (3 - Math.Sqrt(5)));
        int lightness = 180 - (value / 5 % 3 * 14);
        return new Color(Channel(0), Channel(1), Channel(2));

        byte Channel(int third) => (byte)(lightness + (75 * Math.Cos(angle - (third * Math.Tau / 3))));
    }
}
