namespace V2Embedded.Tests.Engine.Theory;

/// <summary>The paper's model in floating point, on a dense matrix. It shares no code with the engines.</summary>
internal sealed class FloatModel(double[,] weights)
{
    public int Count { get; } = weights.GetLength(0);

    public int[] Sigma { get; } = [.. Enumerable.Repeat(1, weights.GetLength(0))];

    public double[] X { get; } = new double[weights.GetLength(0)];

    /// <summary>The spins that never move.</summary>
    public bool[] Held { get; } = new bool[weights.GetLength(0)];

    /// <summary>Whether the coupling is the triangular model's, and not V2's sign function.</summary>
    public bool IsTriangular { get; init; }

    public static double[,] CutMatrix(int vertices, IEnumerable<(int From, int To, int Weight)> edges)
    {
        var matrix = new double[vertices, vertices];
        foreach (var (from, to, weight) in edges)
        {
            matrix[to, from] = matrix[from, to] += weight;
        }

        return matrix;
    }

    /// <summary>Equation 14 with deg(i) in the place of K. The auxiliary spin comes last.</summary>
    public static double[,] ColouringMatrix(int vertices, int colours, (int From, int To, int)[] edges, double lambda)
    {
        var graph = CutMatrix(vertices, edges);
        int auxiliary = vertices * colours;
        var matrix = new double[auxiliary + 1, auxiliary + 1];
        for (int a = 0; a < auxiliary; a++)
        {
            int i = a / colours;
            for (int b = 0; b < auxiliary; b++)
            {
                matrix[a, b] = a % colours == b % colours ? graph[i, b / colours] : i == b / colours ? lambda : 0;
            }

            double degree = Enumerable.Range(0, vertices).Sum(j => graph[i, j]);
            matrix[a, auxiliary] = matrix[auxiliary, a] = degree + (lambda * (colours - 2));
        }

        return matrix;
    }

    /// <summary>The spin complex of a single vertex, with λ = 1 and the auxiliary spin held.</summary>
    public static FloatModel OneVertex(int colours, bool triangular = false)
    {
        var model = new FloatModel(ColouringMatrix(1, colours, [], 1)) { IsTriangular = triangular };
        model.Held[colours] = true;
        return model;
    }

    /// <summary>Whether a rounding of a single vertex has exactly one spin on the auxiliary spin's side.</summary>
    public static bool IsDefinite(int[] sigma) => sigma.Count(spin => spin == sigma[^1]) == 2;

    public FloatModel Randomise(Random random)
    {
        foreach (int a in Enumerable.Range(0, Count).Where(a => !Held[a]))
        {
            SetPhase(a, 4 * random.NextDouble());
        }

        return this;
    }

    /// <summary>Equation 4: ξ = σ + X + 4k.</summary>
    public void SetPhase(int a, double xi) => (Sigma[a], X[a]) = Split(xi);

    /// <summary>Equation 1.</summary>
    public double Cut(int[] sigma) => SumOverPairs((a, b) => 1 - (sigma[a] * sigma[b])) / 4;

    /// <summary>Equation 9.</summary>
    public double RelaxedCut() =>
        Cut(Sigma) + (SumOverPairs((a, b) => Sigma[a] * Sigma[b] * Math.Abs(X[a] - X[b])) / 4);

    public int[] Round(double centre) => [.. Sigma.Select((sigma, a) => Split(sigma + X[a] - centre).Sigma)];

    /// <summary>Every distinct rounding, with the share of all centres that gives it.</summary>
    public List<(int[] Sigma, double Share)> Roundings()
    {
        double[] ends = [.. X.Select(x => x + 1).Append(0).Append(2).Distinct().Order()];
        return [.. ends.Zip(ends.Skip(1), (low, high) => (Round((low + high) / 2), (high - low) / 2))];
    }

    /// <summary>Σb Aab σa σb φ(Xa − Xb), which is twice the right-hand side of equation 18.</summary>
    public double Rate(int a)
    {
        var (sigma, x) = (Sigma, X);
        double rate = 0;
        for (int b = 0; b < x.Length; b++)
        {
            double gap = x[a] - x[b];
            double sign = (gap > 0 ? 1 : 0) - (gap < 0 ? 1 : 0);
            rate += weights[a, b] * sigma[b] * (IsTriangular ? sign * (1 - Math.Abs(1 - Math.Abs(gap))) : sign);
        }

        return sigma[a] * rate;
    }

    /// <summary>Takes synchronous Euler steps.</summary>
    public void Step(double dt, int steps = 1)
    {
        var rates = new double[Count];
        for (; steps > 0; steps--)
        {
            for (int a = 0; a < Count; a++)
            {
                rates[a] = Held[a] ? 0 : Rate(a);
            }

            for (int a = 0; a < Count; a++)
            {
                SetPhase(a, Sigma[a] + X[a] + (dt * rates[a]));
            }
        }
    }

    private static (int Sigma, double X) Split(double xi)
    {
        double turn = xi - (4 * Math.Floor(xi / 4));
        return turn < 2 ? (1, turn - 1) : (-1, turn - 3);
    }

    private double SumOverPairs(Func<int, int, double> term) =>
        Enumerable.Range(0, Count).Sum(a => Enumerable.Range(0, Count).Sum(b => weights[a, b] * term(a, b)));
}
