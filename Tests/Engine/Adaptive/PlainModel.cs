using V2Embedded.EngineFixed;
using V2Embedded.EngineFixed.Adaptive;

namespace V2Embedded.Tests.Engine.Adaptive;

internal readonly record struct Spin(int Vertex, int Colour);

/// <summary>An instance as an explicit Ising model, moved by the paper's equation of motion, unpacked.</summary>
internal sealed class PlainModel
{
    private readonly Shape _shape;
    private readonly ILookup<int, int> _neighbours;

    public PlainModel(Example example)
    {
        _shape = example.Shape;
        _neighbours = example.Edges.SelectMany(edge => new[] { (edge.From, edge.To), (edge.To, edge.From) })
            .ToLookup(pair => pair.Item1, pair => pair.Item2);
        var free = Enumerable.Range(0, _shape.Vertices).Where(vertex => example.Clues[vertex] == 0);
        Spins =
        [
            .. from vertex in free
               from colour in Enumerable.Range(0, _shape.Colours)
               where _neighbours[vertex].All(neighbour => example.Clues[neighbour] != colour + 1)
               select new Spin(vertex, colour),
        ];
        Members = Spins.SelectMany(GroupsOf, (spin, group) => (spin, group)).ToLookup(x => x.group, x => x.spin);
    }

    public HashSet<Spin> Spins { get; }

    /// <summary>The spins of each exactly-one group.</summary>
    public ILookup<int, Spin> Members { get; }

    /// <summary>The phases as bytes, by vertex and colour.</summary>
    public byte[][] Phases { get; set; } = [];

    public bool IsGrid => _shape.Kind == ProblemKind.Grid;

    public int Level(Spin spin) => (Phases[spin.Vertex][spin.Colour] - 64) / 32;

    public int Count(IEnumerable<Spin> spins, int lane) => spins.Count(spin => Level(spin) > lane);

    public IEnumerable<Spin> Neighbours(Spin spin) =>
        IsGrid ? [] : _neighbours[spin.Vertex].Select(vertex => spin with { Vertex = vertex }).Where(Spins.Contains);

    public int[] GroupsOf(Spin spin)
    {
        int order = _shape.Colours, height = _shape.BoxHeight;
        var (row, column) = Math.DivRem(spin.Vertex, order);
        int[] lines = !IsGrid ? []
            : height == 0 ? [row, column]
            : [row, column, (row / height * height) + (column / (order / height))];
        var ofLines = lines.Select((line, i) => 1 + ((i + 1) * order * order) + (line * order) + spin.Colour);
        return [1 + spin.Vertex, .. ofLines];
    }

    /// <summary>Ẋ = ½ Σ w σ σ' sgn(X − X') for the spin, were it at this lane's rounding centre.</summary>
    public double Rate(Spin spin, int lane, short[] multipliers, int blame)
    {
        double Term(double weight, double otherPhase)
        {
            var (sigma, x) = Split(-0.75 + (lane / 2.0));
            var (otherSigma, otherX) = Split(otherPhase);
            return weight * sigma * otherSigma * Math.Sign(x - otherX) / 2;
        }

        double Phase(Spin other) => (Phases[other.Vertex][other.Colour] / 64.0) - 2;
        double auxiliary = -2 * blame, rate = 0;
        foreach (int group in GroupsOf(spin))
        {
            auxiliary += (AdaptiveMachine.Coupling * (Members[group].Count() - 2)) - (2 * multipliers[group]);
            rate += Members[group].Where(other => other != spin)
                .Sum(other => Term(AdaptiveMachine.Coupling, Phase(other)));
        }

        foreach (var other in Neighbours(spin))
        {
            auxiliary += GraphMachine.EdgeCoupling;
            rate += Term(GraphMachine.EdgeCoupling, Phase(other));
        }

        return rate + Term(auxiliary, otherPhase: 1);
    }

    /// <summary>Moves a spin across centres for as long as its rate, with the agitation, outweighs the drag.</summary>
    public void Move(Spin spin, Regime regime, Func<int, double> rate)
    {
        int from = Level(spin), up = from, down = from;
        int kick = from is 0 or 4 ? regime.Kick : regime.KickBetween;
        while (up < 4 && rate(up) + kick >= regime.Drag * (up - from))
        {
            up++;
        }

        while (down > 0 && kick - rate(down - 1) > regime.Drag * (from - down))
        {
            down--;
        }

        Phases[spin.Vertex][spin.Colour] = (byte)(64 + (32 * (up - from > from - down ? up : down)));
    }

    private static (int Sigma, double X) Split(double phase) => phase >= 0 ? (1, phase - 1) : (-1, phase + 1);
}
