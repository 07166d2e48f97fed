namespace V2Embedded.EngineFixed.Adaptive;

/// <summary>A grid's groups, and its spins: one for each blank cell and each value that no clue forbids.</summary>
/// <remarks>
/// Spins and groups count from 1. The groups come in blocks of N²: the cells, then (row, value), (column, value) and,
/// in a Sudoku, (box, value). A group's spins form a linked list, which is quicker than a range to build and to walk.
/// </remarks>
internal sealed class GridLayout
{
    public readonly byte[] Clues;
    public readonly int Order;

    /// <summary>3 in a Latin square and 4 in a Sudoku.</summary>
    public readonly int GroupsOfSpin;

    /// <summary>Each spin's groups. In a Latin square every box is group 0, whose word stays 0.</summary>
    public readonly ushort[] Cell, Row, Column, Box;

    /// <summary>Each group's first spin, or 0.</summary>
    public readonly ushort[] First;

    /// <summary>For each block of groups, the spin after each spin, or 0.</summary>
    public readonly ushort[][] Next;

    /// <summary>The number of spins in each group.</summary>
    public readonly byte[] Sizes;

    private const int Fields = 15;

    /// <summary>A bit for each value that a clue has used: in the rows, then the columns, then the boxes.</summary>
    private readonly long[] _used;
    private readonly int _boxHeight;
    private int _cluesLeft;
    private int _rowsRead;
    private int _spins;

    public GridLayout(Shape shape, byte[] data)
    {
        int spins = Spins(shape) + 1;
        Clues = data;
        Order = shape.Colours;
        GroupsOfSpin = Blocks(shape);
        Cell = new ushort[spins];
        Row = new ushort[spins];
        Column = new ushort[spins];
        Box = new ushort[spins];
        First = new ushort[Groups(shape) + 1];
        Sizes = new byte[Groups(shape) + 1];
        Next = new ushort[GroupsOfSpin][];
        for (int block = 0; block < GroupsOfSpin; block++)
        {
            Next[block] = new ushort[spins];
        }

        _used = new long[3 * Order];
        _boxHeight = shape.BoxHeight;
        _cluesLeft = shape.Clues;
    }

    /// <summary>The most spins that the grid can have.</summary>
    public static int Spins(Shape shape)
    {
        int all = (shape.Vertices - shape.Clues) * shape.Colours;
        return shape.Members > 0 && shape.Members < all ? shape.Members : all;
    }

    public static int Groups(Shape shape) => Blocks(shape) * shape.Vertices;

    public static long Bytes(Shape shape) =>
        Heap.Instance(Fields) + ((4 + Blocks(shape)) * Heap.Array(Spins(shape) + 1, 2))
        + Heap.Array(Groups(shape) + 1, 2) + Heap.Array(Groups(shape) + 1, 1) + Heap.Array(Blocks(shape), Heap.Cell)
        + Heap.Array(3 * shape.Colours, 8) + (Spins(shape) > AdaptiveMachine.MaxIndex ? Heap.Unaddressable : 0);

    /// <summary>Goes through the cells twice: for the clues, and then for the spins that they leave.</summary>
    /// <returns>Building while there is more to do, then Running or Invalid.</returns>
    public MachineState Build(ref int instructions)
    {
        do
        {
            int row = _rowsRead++;
            int before = _spins;
            if (!(row < Order ? ReadClues(row) : _cluesLeft == 0 && AddSpins(row - Order)))
            {
                return MachineState.Invalid;
            }

            instructions -= (Order * (50 + (3 * Order))) + (120 * (_spins - before));
        }
        while (_rowsRead < 2 * Order && instructions > 0);

        return _rowsRead < 2 * Order ? MachineState.Building : MachineState.Running;
    }

    private static int Blocks(Shape shape) => shape.BoxHeight == 0 ? 3 : 4;

    // In a Latin square each row stands in for a box, which forbids nothing more.
    private int FirstBox(int row) => _boxHeight == 0 ? row : row - (row % _boxHeight);

    private int BoxWidth() => _boxHeight == 0 ? Order : Order / _boxHeight;

    private bool ReadClues(int row)
    {
        byte[] clues = Clues;
        long[] used = _used;
        int order = Order;
        int boxes = (2 * order) + FirstBox(row);
        int width = BoxWidth();
        for (int column = 0; column < order; column++)
        {
            int value = clues[(row * order) + column];
            if (value == 0)
            {
                continue;
            }

            long bit = 1L << (value - 1);
            int box = boxes + (column / width);
            if (value > order || ((used[row] | used[order + column] | used[box]) & bit) != 0)
            {
                return false;
            }

            used[row] |= bit;
            used[order + column] |= bit;
            used[box] |= bit;
            _cluesLeft--;
        }

        return true;
    }

    // The four lists are written out: a call for each would cost more than the work.
    private bool AddSpins(int row)
    {
        ushort[] first = First;
        byte[] sizes = Sizes;
        ushort[][] next = Next;
        int order = Order;
        int block = order * order;
        int firstBox = FirstBox(row);
        int width = BoxWidth();
        int spin = _spins;
        for (int column = 0; column < order; column++)
        {
            int cell = (row * order) + column + 1;
            if (Clues[cell - 1] != 0)
            {
                continue;
            }

            int box = firstBox + (column / width);
            long free = ~(_used[row] | _used[order + column] | _used[(2 * order) + box]) & (-1L >>> (64 - order));
            for (int value = 1; free != 0; free >>>= 1, value++)
            {
                if ((free & 1) == 0)
                {
                    continue;
                }

                if (++spin == Cell.Length)
                {
                    return false;
                }

                Cell[spin] = (ushort)cell;
                next[0][spin] = first[cell];
                first[cell] = (ushort)spin;
                sizes[cell]++;

                int group = block + (row * order) + value;
                Row[spin] = (ushort)group;
                next[1][spin] = first[group];
                first[group] = (ushort)spin;
                sizes[group]++;

                group = (2 * block) + (column * order) + value;
                Column[spin] = (ushort)group;
                next[2][spin] = first[group];
                first[group] = (ushort)spin;
                sizes[group]++;

                if (_boxHeight != 0)
                {
                    group = (3 * block) + (box * order) + value;
                    Box[spin] = (ushort)group;
                    next[3][spin] = first[group];
                    first[group] = (ushort)spin;
                    sizes[group]++;
                }
            }
        }

        _spins = spin;
        return true;
    }
}
