using V2Embedded.EngineFixed;

namespace V2Embedded.HostBridge.Problems;

/// <summary>A graph written as cliques that together hold each of its edges. It says nothing of colours.</summary>
/// <param name="Vertices">The graph's vertex count, isolated vertices included.</param>
/// <param name="Cliques">From 2 to 255 vertices each.</param>
internal sealed record CliqueCover(int Vertices, IReadOnlyList<int[]> Cliques)
{
    /// <summary>Plain edges for the paper's dynamics, and large cliques for the adaptive ones. Deterministic.</summary>
    public static CliqueCover For(Graph graph, Dynamics dynamics)
    {
        List<(int From, int To)> open = [.. graph.Edges.Select(edge => (edge.From, edge.To)).Order()];
        List<int[]> cliques = [];
        var grower = new CliqueGrower(graph.Names.Count);
        while (dynamics == Dynamics.Adaptive)
        {
            // Each round looks only at the edges still open, so the cliques get smaller until none is left.
            var uncovered = open.ToHashSet();
            foreach (var clique in grower.Grow(open).OrderByDescending(clique => clique.Length))
            {
                // A clique that mostly repeats others would cost the board more than it tells it.
                var edges = CliqueGrower.EdgesOf(clique).ToList();
                if (2 * edges.Count(uncovered.Contains) >= edges.Count + (clique.Length < 6 ? clique.Length : 0))
                {
                    cliques.Add(clique);
                    uncovered.ExceptWith(edges);
                }
            }

            if (open.RemoveAll(edge => !uncovered.Contains(edge)) == 0)
            {
                break;
            }
        }

        cliques.AddRange(open.Select(edge => new[] { edge.From, edge.To }));
        return new CliqueCover(graph.Names.Count, cliques);
    }
}
