#pragma warning disable
using System;

namespace V2Embedded.EngineFixed.Paper;

// Outline: the signatures are settled, the bodies are still to be written.
public sealed class PaperMachine : Machine
{
    public PaperMachine(Shape shape, byte[] data, RunSettings settings) => throw new NotImplementedException();
    public static Machine Create(Shape shape, byte[] data, RunSettings settings) => throw new NotImplementedException();
    public static long BytesNeeded(Shape shape) => throw new NotImplementedException();
    public static int DefaultSweeps(Shape shape) => throw new NotImplementedException();
    public override void Run(int instructions) => throw new NotImplementedException();
    public override long ReadCurrent(byte[] values, int offset) => throw new NotImplementedException();
    public override long ReadBest(byte[] values, int offset) => throw new NotImplementedException();
    public override void ReadPhases(int vertex, byte[] phases, int offset) => throw new NotImplementedException();
}
