namespace V2Embedded.Tests.Support;

/// <summary>Finds the checkout's files, and the public benchmark data where there is any.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>A path in the folder that V2_DATA names, or in ../shared/data. Skips the test without it.</summary>
    public static string Data(string relativePath)
    {
        var folder = Environment.GetEnvironmentVariable("V2_DATA") ?? Path.Combine(Root, "..", "shared", "data");
        var path = Path.GetFullPath(Path.Combine(folder, relativePath));
        Skip.IfNot(Path.Exists(path), $"The public benchmark data has no {relativePath}. Set V2_DATA to its folder.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "V2Embedded.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run from inside a checkout.");
        }

        return folder.FullName;
    }
}
