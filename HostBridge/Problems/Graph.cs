namespace V2Embedded.HostBridge.Problems;

/// <summary>An undirected edge between two places in <see cref="Graph.Names"/>, the lower first.</summary>
internal readonly record struct Edge(int From, int To, decimal Weight = 1);

/// <summary>An undirected graph without loops or repeated edges.</summary>
/// <param name="Names">The user's vertex names: in numeric order if all are numbers, else as they first appear.</param>
/// <param name="Edges">Each edge, once.</param>
internal sealed record Graph(IReadOnlyList<string> Names, IReadOnlyList<Edge> Edges);
