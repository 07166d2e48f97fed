namespace V2Embedded.HostBridge.Input.Text;

/// <summary>A decoded line without its ending, and its number from 1.</summary>
internal sealed record Line(int Number, string Text)
{
    public bool IsBlank => string.IsNullOrWhiteSpace(Text);

    public bool IsComment => Text.AsSpan().TrimStart() is ['#' or '%', ..] or ['/', '/', ..];

    public bool HasContent => !IsBlank && !IsComment;

    public string[] Words() => Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
