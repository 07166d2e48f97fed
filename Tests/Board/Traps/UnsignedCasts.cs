namespace V2Embedded.Traps;

/// <summary>Each method gives another result on nanoCLR than on desktop .NET when the top bit is set.</summary>
internal sealed class UnsignedCasts
{
    private readonly uint _field = 0xFFFFFFF0;

    public int ShiftField() => (int)_field >> 2;

    public long WidenField() => (int)_field;

    public int RemainderOfField() => (int)_field % 7;

    public int ShiftAfterArithmetic() => ((int)_field + 1) >> 2;

    public int ShiftAfterChoice(bool first) => (first ? (int)_field : 0) >> 2;

    public int PassAsSigned() => Quarter((int)_field);

    public int ReturnAsSigned() => (int)_field;

    public static int ShiftElement(uint[] values) => (int)values[0] >> 2;

    public static long ShiftLongElement(ulong[] values) => (long)values[0] >> 2;

    public static int ShiftResult() => (int)Unsigned() >> 2;

    public static long ShiftWidenedByte(byte value) => (value - 256L) >> 2;

    private static uint Unsigned() => uint.Parse("4294967280");

    private static int Quarter(int value) => value >> 2;
}

/// <summary>Uses of unsigned values that both runtimes agree on.</summary>
internal sealed class HarmlessCasts
{
    private readonly uint _field = 0xFFFFFFF0;
    private int _signed;

    public int ShiftAfterStoring()
    {
        _signed = (int)_field;
        return _signed >> 2;
    }

    public uint ShiftUnsigned() => _field >> 2;

    public int ShiftWithUnsignedOnTheRight(int value) => (value + (int)_field) >> 2;

    public static int ShiftLogically(int value) => value >>> 2;

    public static int ShiftNarrowElement(ushort[] values) => (values[0] - 70000) >> 2;
}
