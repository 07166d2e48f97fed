#pragma warning disable
// Outline: the signatures are settled, the bodies are still to be written.
using V2Embedded.HostBridge.Problems;

namespace V2Embedded.HostBridge.Input;

// Format: one of Inputs.GridFormats or GraphFormats, or null to detect. Encoding: a name such as windows-1252, or null.
internal sealed record InputOptions(string? Format, string? Encoding, Action<string> Warn);

// input is a path, "-" for standard input or, for grids, the puzzle itself. Results are lazy. A fault in one instance
// is an Entry with an Error; a fault of the whole input (missing, empty, too large) throws V2Exception (Invalid).
internal static class Inputs
{
    public static IReadOnlyList<string> GridFormats => throw new NotImplementedException();
    public static IReadOnlyList<string> GraphFormats => throw new NotImplementedException();

    // boxHeight: null takes the file's rules or the usual box for the order. Clashing clues are not looked for here.
    public static IEnumerable<Entry<Grid>> ReadSudokus(string input, int? boxHeight, InputOptions options) => throw new NotImplementedException();
    public static IEnumerable<Entry<Grid>> ReadLatinSquares(string input, InputOptions options) => throw new NotImplementedException();

    // weighted: false gives every edge the weight 1.
    public static IEnumerable<Entry<Graph>> ReadGraphs(string input, bool weighted, InputOptions options) => throw new NotImplementedException();

    // A colour for each vertex of the graph, 0 for a free one.
    public static byte[] ReadPrecolours(string path, Graph graph, InputOptions options) => throw new NotImplementedException();
}
