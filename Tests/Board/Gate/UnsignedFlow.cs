using System.Collections.Immutable;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace V2Embedded.Tests.Board.Gate;

/// <summary>Follows the types that nanoCLR keeps on its evaluation stack through one method.</summary>
/// <remarks>
/// A cast from uint to int, or from ulong to long, emits no instruction, and widening a byte or a ushort to long
/// emits conv.u8. nanoCLR goes on treating such a value as unsigned, and so the result of any operation that has it on
/// the left. Signed shifts, remainders and widening then go wrong, here or in a method that is handed the value.
/// Storing it in a signed field, element or local mends it.
/// </remarks>
internal sealed class UnsignedFlow
{
    private readonly MethodDefinition _method;
    private readonly Dictionary<Instruction, ImmutableArray<TypeReference?>> _atTargets = [];

    // Null stands for a type that does not matter here.
    private List<TypeReference?> _stack = [];

    private UnsignedFlow(MethodDefinition method) => _method = method;

    public static bool ReachesSignedUse(MethodDefinition method)
    {
        method.Body.SimplifyMacros();
        var flow = new UnsignedFlow(method);
        foreach (var handler in method.Body.ExceptionHandlers.Where(h => h.HandlerType != ExceptionHandlerType.Finally))
        {
            flow._atTargets[handler.HandlerStart] = [null];
            flow._atTargets[handler.FilterStart ?? handler.HandlerStart] = [null];
        }

        // One pass is enough: the stack is empty wherever a loop of compiled C# jumps back.
        return method.Body.Instructions.Any(flow.Misuses);
    }

    private static bool IsUnsigned(TypeReference? type) =>
        type?.MetadataType is MetadataType.UInt32 or MetadataType.UInt64;

    private static bool IsLost(TypeReference? value, TypeReference declared) =>
        IsUnsigned(value) && declared.MetadataType is MetadataType.Int32 or MetadataType.Int64;

    private static ImmutableArray<TypeReference?> Merge(
        IEnumerable<TypeReference?> first, IEnumerable<TypeReference?> second) =>
        [.. first.Zip(second, (a, b) => IsUnsigned(b) ? b : a ?? b)];

    // Cecil names a behaviour by its operands: Popref_popi takes two, and Push1_push1 gives two.
    private static int Count(StackBehaviour behaviour) =>
        behaviour is StackBehaviour.Pop0 or StackBehaviour.Push0 ? 0 : behaviour.ToString().Split('_').Length;

    private bool Misuses(Instruction instruction)
    {
        if (_atTargets.TryGetValue(instruction, out var arriving))
        {
            _stack = [.. _stack.Count == arriving.Length ? Merge(_stack, arriving) : arriving];
        }

        var taken = Math.Min(Taken(instruction), _stack.Count);
        var operands = _stack[^taken..];
        _stack.RemoveRange(_stack.Count - taken, taken);
        _stack.AddRange(Enumerable.Repeat(Result(instruction, operands.FirstOrDefault()), Given(instruction)));
        Branch(instruction);
        return instruction.OpCode.Code switch
        {
            Code.Shr or Code.Rem => IsUnsigned(operands[0]),
            Code.Conv_I8 => operands[0]?.MetadataType == MetadataType.UInt32,
            Code.Ret => IsLost(operands.FirstOrDefault(), _method.ReturnType),
            Code.Call or Code.Callvirt or Code.Newobj when instruction.Operand is MethodReference callee =>
                operands.TakeLast(callee.Parameters.Count).Zip(callee.Parameters)
                    .Any(pair => IsLost(pair.First, pair.Second.ParameterType)),
            _ => false,
        };
    }

    private void Branch(Instruction instruction)
    {
        var targets = instruction.Operand as Instruction[] ?? (instruction.Operand is Instruction one ? [one] : []);
        foreach (var target in targets)
        {
            _atTargets[target] = _atTargets.TryGetValue(target, out var other) ? Merge(_stack, other) : [.. _stack];
        }

        if (instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw)
        {
            _stack.Clear();
        }
    }

    private int Taken(Instruction instruction) => instruction switch
    {
        { OpCode.Code: Code.Newobj, Operand: IMethodSignature callee } => callee.Parameters.Count,
        { OpCode.FlowControl: FlowControl.Call, Operand: IMethodSignature callee } =>
            callee.Parameters.Count + (callee.HasThis ? 1 : 0),
        { OpCode.StackBehaviourPop: StackBehaviour.Varpop or StackBehaviour.PopAll } => _stack.Count,
        _ => Count(instruction.OpCode.StackBehaviourPop),
    };

    private static int Given(Instruction instruction) =>
        instruction is { OpCode.StackBehaviourPush: StackBehaviour.Varpush, Operand: IMethodSignature callee }
            ? (callee.ReturnType.MetadataType == MetadataType.Void ? 0 : 1)
            : Count(instruction.OpCode.StackBehaviourPush);

    private TypeReference? Result(Instruction instruction, TypeReference? left) => instruction.OpCode.Code switch
    {
        Code.Ldarg => ((ParameterReference)instruction.Operand).ParameterType,
        Code.Ldloc => ((VariableReference)instruction.Operand).VariableType,
        Code.Ldfld or Code.Ldsfld => ((FieldReference)instruction.Operand).FieldType,
        Code.Ldflda or Code.Ldsflda => ((FieldReference)instruction.Operand).FieldType.MakeByReferenceType(),
        Code.Ldelema => ((TypeReference)instruction.Operand).MakeByReferenceType(),
        Code.Newarr => ((TypeReference)instruction.Operand).MakeArrayType(),
        Code.Unbox_Any or Code.Castclass => (TypeReference)instruction.Operand,
        Code.Call or Code.Callvirt => ((MethodReference)instruction.Operand).ReturnType,
        Code.Conv_U4 => _method.Module.TypeSystem.UInt32,
        Code.Conv_U8 => _method.Module.TypeSystem.UInt64,
        Code.Dup or (>= Code.Add and <= Code.Not) => left,
        (>= Code.Ldind_I1 and <= Code.Ldind_Ref) or (>= Code.Ldelem_I1 and <= Code.Ldelem_Ref) =>
            (left as TypeSpecification)?.ElementType,
        _ => null,
    };
}
