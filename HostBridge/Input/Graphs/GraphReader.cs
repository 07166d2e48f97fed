using V2Embedded.HostBridge.Input.Text;
using V2Embedded.HostBridge.Problems;
using Parser = System.Func<
    V2Embedded.HostBridge.Input.Text.Source,
    bool,
    System.Collections.Generic.IEnumerable<V2Embedded.HostBridge.Input.Graphs.GraphBuilder>>;

namespace V2Embedded.HostBridge.Input.Graphs;

/// <summary>Tells a graph file's format from its first lines, and has it read.</summary>
internal static class GraphReader
{
    // A format's first line may stand under this many lines of titles.
    private const int Titles = 5;

    private static readonly Dictionary<string, Parser> Parsers = new()
    {
        ["dimacs"] = One(DimacsReader.Read),
        ["gset"] = One((source, graph) => new EdgeListReader(source, graph, hasCounts: true).Read()),
        ["edges"] = One((source, graph) => new EdgeListReader(source, graph, hasCounts: false).Read()),
        ["adjlist"] = One(AdjacencyReader.ReadLists),
        ["matrix"] = One(AdjacencyReader.ReadMatrix),
        ["mtx"] = One(MatrixMarketReader.Read),
        ["dot"] = DotReader.Read,
        ["gml"] = GmlReader.Read,
        ["graphml"] = GraphMLReader.Read,
    };

    public static IReadOnlyList<string> Formats { get; } = [.. Parsers.Keys, "graph6"];

    public static IEnumerable<Entry<Graph>> Read(Source source, string? format, bool weighted)
    {
        var file = Path.GetFileName(source.Name);
        format ??= Detect(source);
        var graphs = format switch
        {
            "graph6" => Graph6Reader.Read(source),
            null => source.Sample().Count == 0 ? [] : Built(One((s, g) => new EdgeListReader(s, g, null).Read())),
            _ => Built(Parsers[format]),
        };
        foreach (var (index, entry) in graphs.Index())
        {
            yield return entry.Name != "" ? entry : entry with { Name = index == 0 ? file : $"{file} #{index + 1}" };
        }

        IEnumerable<Entry<Graph>> Built(Parser parse) =>
            parse(source, weighted).Select(graph => new Entry<Graph>(graph.Name ?? "", graph.Build(), null));
    }

    private static Parser One(Action<Source, GraphBuilder> read) => (source, weighted) =>
    {
        var graph = new GraphBuilder(source, weighted);
        read(source, graph);
        return [graph];
    };

    // Null stands for an edge list, which may or may not start with counts.
    private static string? Detect(Source source)
    {
        if (DimacsReader.IsBinary(source))
        {
            return "dimacs";
        }

        if (source.Lines.Upcoming().Take(4 * Titles).Any(MatrixMarketReader.IsBanner))
        {
            return "mtx";
        }

        var sample = source.Sample();
        var top = string.Join('\n', sample.Take(8 * Titles).Select(line => line.Text[..Math.Min(line.Text.Length, 500)]));
        return DimacsReader.Recognises(sample) ? "dimacs"
            : DotReader.Recognises(top) ? "dot"
            : GmlReader.Recognises(top) ? "gml"
            : sample.Take(Titles).Any(XmlSource.IsStart) ? "graphml"
            : Graph6Reader.Recognises(sample) ? "graph6"
            : top.AsSpan().TrimStart() is ['{', ..] or ['[', '[' or '{' or '(' or '\n', ..]
                ? throw source.Fault(sample[0].Number, "graphs are not read from JSON or code; write one edge a line")
            : AdjacencyReader.RecognisesLists(sample) ? "adjlist"
            : AdjacencyReader.RecognisesMatrix(sample) ? "matrix"
            : null;
    }
}
