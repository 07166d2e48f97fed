using System;
using V2Embedded.EngineFixed;

namespace V2Embedded.Peers;

/// <summary>
/// Depth-first search for Sudokus up to order 31, always at a cell with the fewest candidates. A step places a value.
/// </summary>
/// <remarks>
/// Candidates are bit masks kept up to date and restored from a trail. Cells left with one candidate are stacked as
/// they arise, so the grid is scanned only before a guess.
/// </remarks>
public sealed class Backtracker : Peer
{
    private readonly int order;
    private readonly int boxHeight;
    private readonly int boxWidth;

    // 0 for a filled cell.
    private readonly int[] candidates;

    // The bit of the value last tried in each cell.
    private readonly int[] placed;

    // By row, then column, then box: the values that the clues use.
    private readonly int[] given;
    private readonly ushort[] singles;

    // What to undo: a cell and the candidates that it had.
    private readonly ushort[] trailCells;
    private readonly int[] trailMasks;

    // For each open guess: the trail's height before it, and the values not tried yet.
    private readonly ushort[] guessHeights;
    private readonly int[] guessMasks;
    private int singleCount;
    private int height;
    private int guesses;
    private bool deadEnd;

    private Backtracker(Shape shape, byte[] data, RunSettings settings)
        : base(shape, settings)
    {
        order = shape.Colours;
        boxHeight = shape.BoxHeight;
        boxWidth = order / boxHeight;
        int blanks = shape.Vertices - shape.Clues;
        candidates = new int[shape.Vertices];
        placed = new int[shape.Vertices];
        given = new int[3 * order];
        singles = new ushort[blanks];
        guessHeights = new ushort[blanks];
        guessMasks = new int[blanks];

        // Each entry of the trail takes at least one candidate away.
        trailMasks = new int[ReadClues(data)];
        trailCells = new ushort[trailMasks.Length];
        State = order > 31 ? MachineState.Invalid : State;
    }

    /// <summary>Stands in for <see cref="Machines.Create"/>.</summary>
    public static Machine Create(Shape shape, byte[] data, RunSettings settings) =>
        new Backtracker(shape, data, settings);

    /// <inheritdoc/>
    protected override int Advance()
    {
        int cell, choices;
        if (deadEnd)
        {
            if (guesses == 0)
            {
                State = MachineState.Exhausted;
                return 0;
            }

            cell = UndoGuess();
            choices = guessMasks[guesses];
        }
        else if ((cell = singleCount != 0 ? singles[--singleCount] : FewestCandidates()) >= 0)
        {
            choices = candidates[cell];
        }
        else
        {
            Finish();
            return 0;
        }

        int bit = choices & -choices;
        if (choices != bit)
        {
            guessHeights[guesses] = (ushort)height;
            guessMasks[guesses++] = choices ^ bit;
        }

        Place(cell, bit);
        return 80 * order;
    }

    // Returns the number of candidates in the grid.
    private int ReadClues(byte[] data)
    {
        int[] used = given, masks = candidates;
        int n = order, all = (1 << n) - 1, total = 0;
        Array.Copy(data, Values, masks.Length);
        for (int cell = 0; cell < masks.Length; cell++)
        {
            if (data[cell] != 0)
            {
                int bit = 1 << (data[cell] - 1), row = cell / n, column = cell % n;
                used[row] |= bit;
                used[n + column] |= bit;
                used[n + n + row - (row % boxHeight) + (column / boxWidth)] |= bit;
            }
        }

        for (int cell = 0; cell < masks.Length; cell++)
        {
            if (data[cell] == 0)
            {
                int row = cell / n, column = cell % n, box = n + n + row - (row % boxHeight) + (column / boxWidth);
                int mask = masks[cell] = all & ~(used[row] | used[n + column] | used[box]);
                if ((mask & (mask - 1)) == 0)
                {
                    deadEnd |= mask == 0;
                    singles[singleCount++] = (ushort)cell;
                }

                for (; mask != 0; mask &= mask - 1)
                {
                    total++;
                }
            }
        }

        return total;
    }

    // There are no singles here, so two candidates cannot be bettered. Returns -1 if the grid is full.
    private int FewestCandidates()
    {
        int[] masks = candidates;
        int best = -1, fewest = 32;
        for (int cell = 0, end = masks.Length; cell < end; cell++)
        {
            int mask = masks[cell];
            if (mask != 0)
            {
                int count = 2;
                for (mask &= mask - 1; (mask &= mask - 1) != 0 && count < fewest;)
                {
                    count++;
                }

                if (count == 2)
                {
                    return cell;
                }

                if (count < fewest)
                {
                    fewest = count;
                    best = cell;
                }
            }
        }

        return best;
    }

    private void Place(int cell, int bit)
    {
        trailCells[height] = (ushort)cell;
        trailMasks[height++] = candidates[cell];
        candidates[cell] = 0;
        placed[cell] = bit;
        int n = order, column = cell % n, rowStart = cell - column, band = n * boxHeight;
        Strike(rowStart, rowStart + n, 1, bit);
        Strike(column, n * n, n, bit);
        int left = column - (column % boxWidth), top = cell - (cell % band);
        for (int row = top, end = top + band; row < end && !deadEnd; row += n)
        {
            if (row != rowStart)
            {
                Strike(row + left, row + left + boxWidth, 1, bit);
            }
        }
    }

    private void Strike(int cell, int end, int stride, int bit)
    {
        for (int[] masks = candidates; cell < end; cell += stride)
        {
            if ((masks[cell] & bit) != 0)
            {
                trailCells[height] = (ushort)cell;
                int mask = masks[cell] = (trailMasks[height++] = masks[cell]) ^ bit;
                if (mask == 0)
                {
                    deadEnd = true;
                    return;
                }

                if ((mask & (mask - 1)) == 0)
                {
                    singles[singleCount++] = (ushort)cell;
                }
            }
        }
    }

    // Returns the cell of the latest guess.
    private int UndoGuess()
    {
        int[] masks = candidates, saved = trailMasks;
        ushort[] cells = trailCells;
        int floor = guessHeights[--guesses];
        for (int at = height - 1; at >= floor; at--)
        {
            masks[cells[at]] = saved[at];
        }

        height = floor;
        singleCount = 0;
        deadEnd = false;
        return cells[floor];
    }

    private void Finish()
    {
        byte[] values = Values;
        for (int cell = 0; cell < values.Length; cell++)
        {
            int value = values[cell];
            for (int bit = placed[cell]; bit != 0; bit >>= 1)
            {
                value++;
            }

            values[cell] = (byte)value;
        }

        State = MachineState.Solved;
    }
}
