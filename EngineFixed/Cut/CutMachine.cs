using System;

namespace V2Embedded.EngineFixed.Cut;

/// <summary>The default V2 machine for max-cut. It uses its whole budget and keeps the best rounding.</summary>
/// <remarks><see cref="CutFlow"/> holds the dynamics. The reads show the state at the end of the last sweep.</remarks>
internal sealed class CutMachine : Machine
{
    // The edges or vertices that one piece of building takes, and its rough cost in IL instructions.
    private const int Piece = 32;
    private const int PieceCost = 100 * Piece;
    private const int SweepEndCost = 250;

    private readonly CutGraph _graph;
    private readonly CutFlow _flow;
    private readonly Inertia _steering = new();
    private readonly int _maxSweeps;
    private readonly byte[] _current;
    private readonly byte[] _best;
    private long _currentCut;
    private long _bestCut = long.MinValue;
    private int _bestLane;
    private long _inertia;
    private Pass _pass;
    private int _built;

    public CutMachine(Shape shape, byte[] data, RunSettings settings)
    {
        _graph = new CutGraph(shape, data);
        _flow = new CutFlow(_graph, shape.Vertices, settings.Seed);
        _maxSweeps = shape.Edges == 0 ? 0 : settings.MaxSweeps == 0 ? DefaultSweeps(shape) : settings.MaxSweeps;
        _current = new byte[shape.Vertices];
        _best = new byte[shape.Vertices];
    }

    private enum Pass
    {
        Count,
        Place,
        Fill,
        Done,
    }

    public override void Run(int instructions)
    {
        instructions = instructions > 0 ? instructions : 1;
        for (; instructions > 0 && State == MachineState.Building; instructions -= PieceCost)
        {
            Build();
        }

        while (instructions > 0 && State == MachineState.Running)
        {
            instructions = _flow.Advance(_inertia, instructions);
            if (_flow.IsSweepDone)
            {
                EndSweep();
                instructions -= SweepEndCost;
            }
        }
    }

    public override long ReadCurrent(byte[] values, int offset)
    {
        ReadSides(_current, 0, values, offset);
        return _currentCut;
    }

    public override long ReadBest(byte[] values, int offset)
    {
        ReadSides(_best, _bestLane, values, offset);
        return _bestCut;
    }

    public override void ReadPhases(int vertex, byte[] phases, int offset) =>
        phases[offset] = Heading.Phase(_current[vertex]);

    public static long BytesNeeded(Shape shape) =>
        Heap.Instance(14) + CutGraph.BytesNeeded(shape) + CutFlow.BytesNeeded(shape.Vertices) + Inertia.BytesNeeded()
        + (2 * Heap.Array(shape.Vertices, sizeof(byte)));

    // A sweep costs about 42 + 2 × degree instructions a vertex, so the work grows as the vertices to the power 1.5.
    public static int DefaultSweeps(Shape shape)
    {
        int root = 1;
        while (root * root < shape.Vertices)
        {
            root++;
        }

        int sweeps = 16_000 * root / (42 + (4 * shape.Edges / (shape.Vertices + 1)));
        return sweeps < 500 ? 500 : sweeps > 20_000 ? 20_000 : sweeps;
    }

    private static void ReadSides(byte[] headings, int lane, byte[] values, int offset)
    {
        int up = Heading.UpMask(lane);
        foreach (int heading in headings)
        {
            values[offset++] = (byte)((up >> heading) & 1);
        }
    }

    private void Build()
    {
        int count = _pass == Pass.Place ? _current.Length : _graph.Neighbours.Length / 2;
        int first = _built;
        _built = count - first > Piece ? first + Piece : count;
        if (!Build(first, _built))
        {
            State = MachineState.Invalid;
        }
        else if (_built == count)
        {
            _built = 0;
            if (++_pass == Pass.Done)
            {
                Begin();
            }
        }
    }

    // Until the run begins, every lane is the same and only the first is kept.
    private bool Build(int first, int end)
    {
        switch (_pass)
        {
            case Pass.Count:
                return _graph.Count(first, end);
            case Pass.Place:
                for (int vertex = first; vertex < end; vertex++)
                {
                    _flow.Behind[vertex] = Heading.Start(Generator.Next(ref _flow.Random, 4));
                    _flow.Ahead[vertex] = (byte)(Heading.Reverse - _flow.Behind[vertex]);
                }

                return _graph.Place(first, end);
            default:
                _flow.Cuts[0] += _graph.Fill(first, end, _flow.Behind, _flow.Fields[0]);
                return true;
        }
    }

    private void Begin()
    {
        for (int lane = 1; lane < Heading.LaneCount; lane++)
        {
            Array.Copy(_flow.Fields[0], _flow.Fields[lane], _current.Length);
            _flow.Cuts[lane] = _flow.Cuts[0];
        }

        State = MachineState.Running;
        EndSweep();
    }

    private void EndSweep()
    {
        long[] cuts = _flow.Cuts;
        Array.Copy(_flow.Behind, _current, _current.Length);
        _currentCut = cuts[0];
        for (int lane = 0; lane < Heading.LaneCount; lane++)
        {
            if (cuts[lane] > _bestCut)
            {
                Array.Copy(_current, _best, _best.Length);
                _bestCut = cuts[lane];
                _bestLane = lane;
            }
        }

        if (Sweeps == _maxSweeps)
        {
            State = MachineState.Solved;
            return;
        }

        _inertia = _steering.Next(_graph, _flow.Opposed, _maxSweeps - Sweeps++);
        _flow.BeginSweep();
    }
}
