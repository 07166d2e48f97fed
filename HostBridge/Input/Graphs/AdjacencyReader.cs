using System.Text.RegularExpressions;
using V2Embedded.HostBridge.Input.Text;

namespace V2Embedded.HostBridge.Input.Graphs;

/// <summary>Reads graphs that have a line for each vertex: a list of its neighbours, or a row of a matrix.</summary>
internal static partial class AdjacencyReader
{
    public static bool RecognisesLists(List<Line> sample) =>
        sample.Count > 1 && sample.Skip(1).All(line => Owner().IsMatch(line.Text));

    /// <summary>Reads "a b c" or "a: b, c" as edges from a to b and c.</summary>
    public static void ReadLists(Source source, GraphBuilder graph)
    {
        if (RecognisesLists(source.Sample()))
        {
            source.SkipTitle(line => Owner().IsMatch(line.Text));
        }

        foreach (var line in source.Content())
        {
            var owner = Owner().Match(line.Text);
            var rest = line.Text[owner.Length..].Split(" #")[0].Trim().Trim('[', ']');
            var names = (rest.AsSpan().ContainsAny(",;\t") ? rest.Split(',', ';', '\t') : rest.Split(' '))
                .Prepend(owner.Groups[1].Value).Select(name => name.Trim().Trim('"', '\'')).Where(name => name != "");
            var vertices = names.Select(name => graph.Vertex(name, line.Number)).ToList();
            foreach (var neighbour in vertices.Skip(1))
            {
                graph.AddEdge(vertices[0], neighbour, null, line.Number);
            }
        }
    }

    /// <summary>Up to three columns could be an edge list, so they have to be symmetric with a zero diagonal.</summary>
    public static bool RecognisesMatrix(List<Line> sample)
    {
        var table = new Table(sample);
        var rows = sample.Select(table.Split).Where(row => row.Width > 0).ToList();
        var top = rows.FindIndex(row => row.Width > 1 && (row.IsNumeric || (row[0] == "" && row.Width > 2)));
        if (top < 0 || top > 2 || rows[..top].Exists(row => EdgeColumns.FromHeader(row, []) is { IsNamed: true }))
        {
            return false;
        }

        if (rows[top][0] == "")
        {
            return rows.Count > top + 1 && rows[top + 1][0] == rows[top][1];
        }

        rows = rows[top..];
        var size = rows[0].Width;
        return size > 3
            ? size > 5 || rows.Count == size
            : size == 3 && rows.Count == size && rows.Index().All(
                row => row.Item[row.Index] == "0" && row.Item.Fields.SequenceEqual(rows.Select(r => r[row.Index])));
    }

    /// <summary>Reads a square of weights, with the vertices' names above it, or above it and beside it, or neither.</summary>
    public static void ReadMatrix(Source source, GraphBuilder graph)
    {
        var table = new Table(source.Sample());
        var rows = source.Sample().Select(table.Split).Where(row => row.Width > 0).ToList();
        var size = rows.Take(10).Select(row => row.Width).LastOrDefault();
        var top = rows.Find(row => row.Width == size) ?? throw source.Fault(0, "there is no matrix");
        var labels = top[0] == "" ? 1 : 0;
        var hasHeader = labels == 1 || !top.IsNumeric;
        size -= labels;
        graph.AddNumbered(hasHeader ? 0 : size, 1, top.Line);
        if (hasHeader && top.Fields[labels..].Select(name => graph.Vertex(name, top.Line)).Distinct().Count() < size)
        {
            throw source.Fault(top.Line, "two columns of the matrix have the same name");
        }

        var count = 0;
        foreach (var row in table.Read(source).Where(row => row.Line >= top.Line).Skip(hasHeader ? 1 : 0))
        {
            if (count == size || row.Width != size + labels || (labels == 1 && row[0] != graph.Names[count]))
            {
                throw source.Fault(row.Line, $"this is not row {count + 1} of a matrix of {size} rows and columns");
            }

            for (var column = 0; column < size; column++)
            {
                graph.AddEntry(count, column, row[labels + column], row.Line);
            }

            count++;
        }

        if (count < size)
        {
            throw source.Fault(source.LastLine, $"the adjacency matrix has {size} columns but ends after {count} row(s)");
        }
    }

    [GeneratedRegex(@"^\s*(?:(?<1>[^:,;\t""]+):(?=\s|$)|(?<1>\d+):(?=[\d, ]*$))")]
    private static partial Regex Owner();
}
