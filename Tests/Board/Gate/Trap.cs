namespace V2Embedded.Tests.Board.Gate;

/// <summary>What the compiler accepts and nanoCLR, or our promise of identical results, does not.</summary>
public enum Trap
{
    Generics,
    MultidimensionalArray,
    UnsafeCode,
    DefaultInterfaceMethod,

    /// <summary>nanoCLR never throws on overflow.</summary>
    CheckedArithmetic,
    FloatingPoint,

    /// <summary>nanoCLR runs static initialisers eagerly and in its own order.</summary>
    ForeignStatic,

    /// <summary>See <see cref="UnsignedFlow"/>.</summary>
    UnsignedCast,
}
