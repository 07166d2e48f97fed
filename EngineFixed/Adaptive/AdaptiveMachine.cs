#pragma warning disable
namespace V2Embedded.EngineFixed.Adaptive;

// Outline: a plain first version over explicit groups. It builds in one slice and is not tuned.
public sealed class AdaptiveMachine : Machine
{
    private const long Ones = 0x0001000100010001;
    private readonly byte[] _data, _level, _best, _clue, _queued;
    private readonly int[] _firstOfSpin, _firstOfGroup, _group, _spin, _nextOfSpin, _nextOfGroup, _mu;
    private readonly long[] _count;
    private readonly int _n, _k, _box, _clues, _edges, _cliques, _maxSweeps, _kind, _members;
    private int _links, _cursor, _violated, _least;
    private long _random;

    private AdaptiveMachine(Shape s, byte[] data, RunSettings settings)
    {
        _data = data; _n = s.Vertices;
        _k = s.Colours; _box = s.BoxHeight; _clues = s.Clues; _edges = s.Edges; _cliques = s.Cliques; _kind = (int)s.Kind; _members = s.Members;
        _maxSweeps = settings.MaxSweeps > 0 ? settings.MaxSweeps : DefaultSweeps(s);
        _random = Generator.Start(settings.Seed);
        _level = new byte[_n * _k]; _best = new byte[_n * _k]; _clue = new byte[_n]; _firstOfSpin = new int[_n * _k];
        int g = (int)Groups(s), l = (int)Links(s);
        _queued = new byte[g]; _firstOfGroup = new int[g]; _mu = new int[g]; _count = new long[g];
        _group = new int[l]; _spin = new int[l]; _nextOfSpin = new int[l]; _nextOfGroup = new int[l];
        _least = int.MaxValue;
    }

    private static long Groups(Shape s) => s.Kind == ProblemKind.Grid ? 4L * s.Vertices : s.Vertices + (long)(s.Edges + s.Cliques) * s.Colours;
    private static long Links(Shape s) => 1 + (s.Kind == ProblemKind.Grid ? 4L * s.Vertices : s.Vertices + 2L * s.Edges + s.Members) * s.Colours;
    public static Machine Create(Shape shape, byte[] data, RunSettings settings) => new AdaptiveMachine(shape, data, settings);
    public static int DefaultSweeps(Shape shape) => 50000;
    public static long BytesNeeded(Shape s)
    {
        long spins = (long)s.Vertices * s.Colours, g = Groups(s);
        return Heap.Instance(29) + 2 * Heap.Array(spins, 1) + Heap.Array(s.Vertices, 1) + Heap.Array(spins, 4)
            + Heap.Array(g, 1) + 2 * Heap.Array(g, 4) + Heap.Array(g, 8) + 4 * Heap.Array(Links(s), 4);
    }

    private static long Mask(int level) => level == 0 ? 0 : Ones >> (16 * (4 - level));
    private int Word(int at) => _data[at] | (_data[at + 1] << 8);

    private void Join(int v, int c, int g, bool exact)
    {
        int a = v * _k + c, l = ++_links;
        _group[l] = g; _spin[l] = a; _nextOfSpin[l] = _firstOfSpin[a]; _firstOfSpin[a] = l; _nextOfGroup[l] = _firstOfGroup[g]; _firstOfGroup[g] = l;
        _queued[g] = (byte)(exact ? 2 : 1);
        if (_clue[v] == c + 1) { _level[a] = 4; _count[g] += Ones; }
    }

    private bool Build()
    {
        int at = 0, given = 0;
        if (_kind == 1) { for (int v = 0; v < _n; v++) { _clue[v] = _data[v]; if (_data[v] > _k) return false; } }
        else for (; at < 3 * _clues; at += 3) { if (Word(at) >= _n || _data[at + 2] == 0 || _data[at + 2] > _k) return false; _clue[Word(at)] = _data[at + 2]; }
        for (int v = 0; v < _n; v++)
        {
            if (_clue[v] != 0) given++;
            for (int c = 0; c < _k; c++)
            {
                Join(v, c, v, true);
                if (_kind != 1) continue;
                Join(v, c, _n + v / _k * _k + c, true); Join(v, c, 2 * _n + v % _k * _k + c, true);
                if (_box > 0) Join(v, c, 3 * _n + (v / _k / _box * _box + v % _k / (_k / _box)) * _k + c, true);
            }
        }
        if (given != _clues) return false;
        for (int q = 0; q < _edges + _cliques; q++)
        {
            if (at >= _data.Length) return false;
            int size = q < _edges ? 2 : _data[at++];
            if (size < 2 || at + 2 * size > _data.Length || _links + size * _k >= _group.Length) return false;
            for (int i = 0; i < size; i++)
            {
                int v = Word(at + 2 * i);
                if (v >= _n) return false;
                for (int j = 0; j < i; j++) if (Word(at + 2 * j) == v) return false;
                for (int c = 0; c < _k; c++) Join(v, c, _n + q * _k + c, size == _k);
            }
            at += 2 * size;
        }
        for (int g = 0; g < _count.Length; g++)
        {
            if (_count[g] > Ones) return false;
            if (_count[g] == Ones) for (int l = _firstOfGroup[g]; l != 0; l = _nextOfGroup[l]) _firstOfSpin[_spin[l]] = 0;
        }
        return true;
    }

    private bool Violated(int g) => _queued[g] == 2 ? _count[g] != Ones : (_count[g] & ~Ones) != 0;
    private int Violations() { int v = 0; for (int g = 0; g < _count.Length; g++) if (Violated(g)) v++; return v; }

    public override void Run(int instructions)
    {
        if (State == MachineState.Building) { State = Build() ? MachineState.Running : MachineState.Invalid; return; }
        while (State == MachineState.Running)
        {
            if (_cursor == _count.Length)
            {
                _cursor = 0; _violated = Violations();
                if (_violated < _least) { _least = _violated; System.Array.Copy(_level, _best, _level.Length); }
                State = _violated == 0 ? MachineState.Solved : Sweeps >= _maxSweeps ? MachineState.Exhausted : State;
                if (Sweeps % 32 == 0) for (int h = 0; h < _mu.Length; h++) _mu[h] -= _mu[h] / (_queued[h] == 2 ? (_kind == 1 ? 64 : 8) : 2);
                if (--instructions < 0) return;
                continue;
            }
            if (_cursor == 0) Sweeps++;
            int g = _cursor++;
            instructions -= 30;
            if (Violated(g))
            {
                int deficit = 4 - (int)((_count[g] * Ones) >> 48);
                _mu[g] += (_queued[g] == 2 ? deficit * 64 : -64) - _mu[g] / (_kind == 1 && _clues > _n / 8 ? 128 : 20);
                for (int l = _firstOfGroup[g]; l != 0; l = _nextOfGroup[l]) instructions -= Visit(_spin[l]);
            }
            if (instructions <= 0) return;
        }
    }

    private int Force(int a, int lane, int own)
    {
        int f = 0;
        for (int l = _firstOfSpin[a]; l != 0; l = _nextOfSpin[l])
        {
            int g = _group[l];
            f += (_queued[g] == 2 ? 256 : 0) + _mu[g] - 512 * ((int)((_count[g] >> (16 * lane)) & 0xFFFF) - own);
        }
        return f;
    }

    private int Visit(int a)
    {
        if (_firstOfSpin[a] == 0) return 20;
        int from = _level[a], to = from, noise = Generator.Next(ref _random, 128) - 64;
        while (to < 4 && Force(a, to, 0) + noise > 8 * (to - from)) to++;
        if (to == from) while (to > 0 && Force(a, to - 1, 1) + noise < 8 * (to - from)) to--;
        _level[a] = (byte)to;
        if (to != from) for (int l = _firstOfSpin[a]; l != 0; l = _nextOfSpin[l]) _count[_group[l]] += Mask(to) - Mask(from);
        return 400;
    }

    private void Read(byte[] levels, byte[] values, int offset)
    {
        for (int v = 0; v < _n; v++)
        {
            int colour = 0, on = 0;
            for (int c = 0; c < _k; c++) if (levels[v * _k + c] > 1) { colour = c + 1; on++; }
            values[offset + v] = (byte)(on == 1 ? colour : 0);
        }
    }

    public override long ReadCurrent(byte[] values, int offset) { Read(_level, values, offset); return Violations(); }
    public override long ReadBest(byte[] values, int offset)
    {
        if (_least == int.MaxValue) return ReadCurrent(values, offset);
        Read(_best, values, offset); return _least;
    }
    public override void ReadPhases(int vertex, byte[] phases, int offset) { for (int c = 0; c < _k; c++) phases[offset + c] = (byte)(64 + 32 * _level[vertex * _k + c]); }
}
