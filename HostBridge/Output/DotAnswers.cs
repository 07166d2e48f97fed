using V2Embedded.HostBridge.Display;
using V2Embedded.HostBridge.Solving;

namespace V2Embedded.HostBridge.Output;

/// <summary>A Graphviz graph for each answer, its vertices filled by colour or by side.</summary>
internal sealed class DotAnswers(TextWriter output) : IAnswerWriter
{
    public void Write(Answer answer)
    {
        output.Write($"// {Escape.Printable($"{answer.Problem.Name}: {Wording.Verdict(answer)}")}.\n");
        if (answer is not { Problem: GraphProblem { Graph: var graph } problem, State: { } state })
        {
            return;
        }

        output.Write($"graph {Escape.Dot(problem.Name)} {{\n  node [style=filled];\n");
        foreach (var (vertex, name) in graph.Names.Index())
        {
            output.Write($"  {Escape.Dot(name)} [{Attributes(name, state, vertex)}];\n");
        }

        foreach (var (from, to, weight) in graph.Edges)
        {
            bool alike = state.Values[from] == state.Values[to];
            string attributes = state.Cut is not null
                ? $" [label=\"{Wording.Exact(weight)}\", style={(alike ? "solid" : "dashed")}]"
                : alike && state.Values[from] != 0 ? " [color=red, penwidth=3]" : "";
            output.Write($"  {Escape.Dot(graph.Names[from])} -- {Escape.Dot(graph.Names[to])}{attributes};\n");
        }

        output.Write("}\n");
    }

    private static string Attributes(string name, Review state, int vertex)
    {
        int value = state.Values[vertex];
        string fill = state.Marks[vertex] == Mark.Undecided ? "white" : $"#{Theme.Hue(value).ToHex()}";

        // Graphviz expands entities in the label that it makes of a name.
        string label = name.Contains('&') ? $", label={Escape.Dot(name.Replace("&", "&amp;"))}" : "";
        return $"fillcolor=\"{fill}\", group={value}{label}";
    }
}
