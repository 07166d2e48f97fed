using Spectre.Console.Rendering;

namespace V2Embedded.HostBridge.Display;

/// <summary>Hands segments to the terminal as they are, without wrapping.</summary>
internal sealed class Verbatim(IEnumerable<Segment> segments) : Renderable
{
    protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) => segments;
}
