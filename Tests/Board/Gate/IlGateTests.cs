namespace V2Embedded.Tests.Board.Gate;

public sealed class IlGateTests
{
    private static readonly List<Finding> Specimens = IlGate.Inspect("V2Embedded.Traps");

    [Theory]
    [InlineData("V2Embedded.EngineFixed")]
    [InlineData("V2Embedded.Protocol")]
    [InlineData("V2Embedded.Core")]
    [InlineData("V2Embedded.Peers")]
    [InlineData("V2Embedded.Simulated")]
    public void Device_code_holds_no_trap(string assembly)
    {
        var findings = IlGate.Inspect(assembly);

        Assert.True(findings.Count == 0, string.Join('\n', findings.Select(item => $"{item.Place}: {item.Trap}")));
    }

    [Theory]
    [InlineData(Trap.Generics, "GenericClass`1")]
    [InlineData(Trap.Generics, "GenericMethod.Same")]
    [InlineData(Trap.Generics, "GenericDelegate.Call")]
    [InlineData(Trap.MultidimensionalArray, "Rectangle.Make")]
    [InlineData(Trap.UnsafeCode, "StackBuffer.First")]
    [InlineData(Trap.DefaultInterfaceMethod, "IDefaultMethod.One")]
    [InlineData(Trap.CheckedArithmetic, "CheckedSum.Add")]
    [InlineData(Trap.FloatingPoint, "FloatArithmetic.Third")]
    [InlineData(Trap.FloatingPoint, "FloatField")]
    [InlineData(Trap.ForeignStatic, "StaticRead..cctor")]
    [InlineData(Trap.ForeignStatic, "StaticReadThroughCall..cctor")]
    [InlineData(Trap.UnsignedCast, "UnsignedCasts.ShiftField")]
    [InlineData(Trap.UnsignedCast, "UnsignedCasts.WidenField")]
    [InlineData(Trap.UnsignedCast, "UnsignedCasts.RemainderOfField")]
    [InlineData(Trap.UnsignedCast, "UnsignedCasts.ShiftAfterArithmetic")]
    [InlineData(Trap.UnsignedCast, "UnsignedCasts.ShiftAfterChoice")]
    [InlineData(Trap.UnsignedCast, "UnsignedCasts.PassAsSigned")]
    [InlineData(Trap.UnsignedCast, "UnsignedCasts.ReturnAsSigned")]
    [InlineData(Trap.UnsignedCast, "UnsignedCasts.ShiftElement")]
    [InlineData(Trap.UnsignedCast, "UnsignedCasts.ShiftLongElement")]
    [InlineData(Trap.UnsignedCast, "UnsignedCasts.ShiftResult")]
    [InlineData(Trap.UnsignedCast, "UnsignedCasts.ShiftWidenedByte")]
    public void The_gate_catches(Trap trap, string place) => Assert.Contains(new Finding(trap, place), Specimens);

    [Theory]
    [InlineData("HarmlessCasts")]
    [InlineData("Table")]
    public void The_gate_lets_pass(string type) =>
        Assert.DoesNotContain(Specimens, finding => finding.Place.StartsWith(type, StringComparison.Ordinal));
}
