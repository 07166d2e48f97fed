namespace V2Embedded.HostBridge.Flashing;

/// <summary>A short-lived folder, laid out like a checkout, with the firmware's source that the tool carries.</summary>
internal sealed class Workshop : IDisposable
{
    private const string SourcePrefix = "source/";
    private const string BoardsPrefix = "boards/";

    /// <param name="parent">A folder of the user's own, since a build obeys files that it finds above it.</param>
    public Workshop(string parent)
    {
        Folder = Path.Combine(parent, "v2-" + Path.GetRandomFileName());
        var tool = typeof(Workshop).Assembly;
        foreach (var name in tool.GetManifestResourceNames())
        {
            var isSource = name.StartsWith(SourcePrefix, StringComparison.Ordinal);
            if (isSource || name.StartsWith(BoardsPrefix, StringComparison.Ordinal))
            {
                // A tool that was packed on Windows has backslashes in these names.
                var path = Path.Combine(Folder, (isSource ? name[SourcePrefix.Length..] : name).Replace('\\', '/'));
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                using var resource = tool.GetManifestResourceStream(name)!;
                using var file = File.Create(path);
                resource.CopyTo(file);
            }
        }
    }

    public string Folder { get; }

    public void Dispose()
    {
        try
        {
            Directory.Delete(Folder, recursive: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A file that a virus scanner still holds is no reason to call the flashing a failure.
        }
    }
}
