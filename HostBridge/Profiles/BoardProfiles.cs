namespace V2Embedded.HostBridge.Profiles;

/// <summary>Finds profiles: those built into the tool from boards/, and the user's own files.</summary>
internal static class BoardProfiles
{
    private const string Folder = "boards/";
    private const string Extension = ".json";
    private const int LongestFile = 1 << 16;

    /// <summary>The names of the shipped profiles, in order.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        .. typeof(BoardProfiles).Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal))
            .Select(resource => resource[Folder.Length..^Extension.Length])
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>The virtual board's default, a PSRAM board.</summary>
    public static BoardProfile Default => Load("esp32-wrover");

    /// <summary>Reads a shipped profile by its name, or a profile file by its path.</summary>
    /// <exception cref="V2Exception">There is no such profile, or it is not valid.</exception>
    public static BoardProfile Load(string nameOrPath) =>
        Find(nameOrPath) ?? (File.Exists(nameOrPath) ? ReadFile(nameOrPath) : throw Unknown(nameOrPath));

    /// <summary>The shipped profile of this name, if there is one.</summary>
    public static BoardProfile? Find(string name)
    {
        var known = Names.FirstOrDefault(shipped => shipped.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (known is null)
        {
            return null;
        }

        var resource = Folder + known + Extension;
        using var reader = new StreamReader(typeof(BoardProfiles).Assembly.GetManifestResourceStream(resource)!);
        return ProfileReader.Read(resource, reader.ReadToEnd());
    }

    private static BoardProfile ReadFile(string path)
    {
        try
        {
            using var reader = new StreamReader(path);
            var text = new char[LongestFile];
            var length = reader.ReadBlock(text);
            return length < LongestFile
                ? ProfileReader.Read(path, new string(text, 0, length))
                : throw new V2Exception(ExitCode.Invalid, $"{path}: this is too long to be a board profile.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new V2Exception(ExitCode.Invalid, $"{path}: the board profile cannot be read. {error.Message}");
        }
    }

    private static V2Exception Unknown(string name) => new(
        ExitCode.Invalid,
        $"There is no board profile '{name}'. Give the path of a profile file, or one of: {string.Join(", ", Names)}.");
}
