using System;
using V2Embedded.EngineFixed;

namespace V2Embedded.Peers;

/// <summary>The engine's model, for up to 64 colours: the spins that the clues leave, and their groups.</summary>
/// <remarks>
/// A vertex is an exactly-one group. So is each colour of a clique that has a vertex for every colour; in a smaller
/// clique it is an at-most-one group. A link is one spin's place in one group. Links count from 1, and those of a
/// group form a ring.
/// </remarks>
internal sealed class SpinGroups
{
    /// <summary>By vertex: its first spin. One more entry holds the number of spins.</summary>
    public readonly int[] FirstSpin;

    /// <summary>By spin: its colour, from 1.</summary>
    public readonly byte[] Colour;

    /// <summary>By spin: the energy of switching it on while all spins are off.</summary>
    public readonly int[] Bias;

    /// <summary>By spin: its first link.</summary>
    public readonly ushort[] FirstLink;

    /// <summary>By link: the same spin's next link, or 0.</summary>
    public readonly ushort[] NextLink;

    /// <summary>By link: the next link of the same group.</summary>
    public readonly ushort[] Ring;

    /// <summary>By link: its spin.</summary>
    public readonly ushort[] Spin;

    /// <summary>By link: the energy of each pair of spins that are on in its group.</summary>
    public readonly byte[] Weight;

    /// <summary>The exactly-one groups that no clue satisfies: the energy while all spins are off.</summary>
    public int Unfilled;

    private readonly ushort[] cliques;
    private readonly long[] struck;

    // By colour: a link of the group being built, or 0.
    private readonly int[] rings;
    private int links;

    /// <summary>Builds the model, and writes the clues into <paramref name="clues"/> by vertex.</summary>
    public SpinGroups(Shape shape, byte[] data, byte[] clues, int clashWeight)
    {
        cliques = CliqueList.Of(shape, data);
        struck = new long[shape.Vertices];
        rings = new int[shape.Colours + 1];
        FirstSpin = new int[shape.Vertices + 1];
        ReadClues(shape, data, clues);
        int spins = CountSpins(clues, shape.Colours), capacity = 1 + spins + CountCliqueLinks();
        if (shape.Colours > 64 || capacity > ushort.MaxValue)
        {
            throw new ArgumentException("The instance has too many colours or links.");
        }

        Colour = new byte[spins];
        Bias = new int[spins + 1];
        FirstLink = new ushort[spins];
        NextLink = new ushort[capacity];
        Ring = new ushort[capacity];
        Spin = new ushort[capacity];
        Weight = new byte[capacity];
        LinkVertices(clues);
        for (int at = 0; at < cliques.Length; at += cliques[at] + 1)
        {
            LinkClique(at + 1, cliques[at], cliques[at] == shape.Colours, clashWeight, clues);
        }
    }

    private void ReadClues(Shape shape, byte[] data, byte[] clues)
    {
        if (shape.Kind == ProblemKind.Grid)
        {
            Array.Copy(data, clues, clues.Length);
        }
        else
        {
            for (int at = 0; at < 3 * shape.Clues; at += 3)
            {
                clues[data[at] | (data[at + 1] << 8)] = data[at + 2];
            }
        }

        ushort[] list = cliques;
        long[] masks = struck;
        for (int at = 0; shape.Clues != 0 && at < list.Length;)
        {
            int end = list[at++] + at;
            long used = 0;
            for (int member = at; member < end; member++)
            {
                int clue = clues[list[member]];
                used |= clue == 0 ? 0 : 1L << (clue - 1);
            }

            for (; at < end; at++)
            {
                masks[list[at]] |= used;
            }
        }
    }

    private int CountSpins(byte[] clues, int colours)
    {
        int spins = 0;
        for (int vertex = 0; vertex < clues.Length; vertex++)
        {
            for (long free = clues[vertex] != 0 ? 0 : ~struck[vertex] & (-1L >>> (64 - colours)); free != 0; spins++)
            {
                free &= free - 1;
            }

            FirstSpin[vertex + 1] = spins;
        }

        return spins;
    }

    private int CountCliqueLinks()
    {
        ushort[] list = cliques;
        int[] first = FirstSpin;
        int count = 0;
        for (int at = 0; at < list.Length;)
        {
            for (int end = list[at++] + at; at < end; at++)
            {
                count += first[list[at] + 1] - first[list[at]];
            }
        }

        return count;
    }

    // Spin s gets link s + 1. The energy (on − 1)² of an exactly-one group is 1, less 1 a spin, plus 2 a pair.
    private void LinkVertices(byte[] clues)
    {
        for (int vertex = 0, spin = 0; vertex < clues.Length; vertex++)
        {
            Unfilled += clues[vertex] == 0 ? 1 : 0;
            int first = spin, end = FirstSpin[vertex + 1], colour = 1;
            for (long mask = struck[vertex]; spin < end; mask >>= 1, colour++)
            {
                if ((mask & 1) == 0)
                {
                    int link = links = spin + 1;
                    Colour[spin] = (byte)colour;
                    Bias[spin] = -1;
                    FirstLink[spin] = (ushort)link;
                    Ring[link] = (ushort)((link == end ? first : link) + 1);
                    Weight[link] = 2;
                    Spin[link] = (ushort)spin++;
                }
            }
        }
    }

    private void LinkClique(int at, int size, bool exact, int clashWeight, byte[] clues)
    {
        ushort[] ring = Ring, firstLink = FirstLink, nextLink = NextLink, spins = Spin;
        int[] open = rings, bias = Bias;
        byte[] colours = Colour, weights = Weight;
        int link = links, reward = exact ? 1 : 0;
        byte weight = (byte)(exact ? 2 : clashWeight);
        Array.Clear(open, 0, open.Length);
        for (int last = at + size; at < last; at++)
        {
            int vertex = cliques[at];
            Unfilled += clues[vertex] == 0 ? reward : 0;
            for (int spin = FirstSpin[vertex], end = FirstSpin[vertex + 1]; spin < end; spin++)
            {
                spins[++link] = (ushort)spin;
                weights[link] = weight;
                nextLink[link] = firstLink[spin];
                firstLink[spin] = (ushort)link;
                bias[spin] -= reward;
                int member = open[colours[spin]];
                if (member == 0)
                {
                    member = open[colours[spin]] = link;
                }

                ring[link] = ring[member];
                ring[member] = (ushort)link;
            }
        }

        links = link;
    }
}
