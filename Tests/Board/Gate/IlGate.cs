using Mono.Cecil;
using Mono.Cecil.Cil;

namespace V2Embedded.Tests.Board.Gate;

/// <summary>A trap, and the type or member that holds it.</summary>
internal sealed record Finding(Trap Trap, string Place);

/// <summary>Reads a device assembly's IL for what compiles but breaks on nanoCLR.</summary>
internal static class IlGate
{
    /// <summary>Inspects an assembly that lies beside the tests.</summary>
    public static List<Finding> Inspect(string assemblyName)
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        var path = Path.Combine(AppContext.BaseDirectory, assemblyName + ".dll");
        using var module = ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = resolver });
        return [.. module.GetTypes().SelectMany(Inspect).Distinct()];
    }

    private static IEnumerable<Finding> Inspect(TypeDefinition type)
    {
        TypeReference[] mentioned =
        [
            type, type.BaseType, .. type.Interfaces.Select(item => item.InterfaceType),
            .. type.Fields.Select(field => field.FieldType),
        ];
        return mentioned.SelectMany(TrapsIn).Select(trap => new Finding(trap, type.Name)).Concat(
            type.Methods.SelectMany(method =>
                TrapsInBody(method).Select(trap => new Finding(trap, $"{type.Name}.{method.Name}"))));
    }

    private static List<Trap> TrapsInBody(MethodDefinition method)
    {
        var traps = TrapsIn(method).ToList();
        if (!method.HasBody)
        {
            return traps;
        }

        traps.AddRange(method.Body.Variables.SelectMany(variable => TrapsIn(variable.VariableType)));
        traps.AddRange(method.Body.Instructions.SelectMany(TrapsIn));
        if (method.DeclaringType.IsInterface && !method.IsStatic)
        {
            traps.Add(Trap.DefaultInterfaceMethod);
        }

        if (method.IsConstructor && method.IsStatic && ReadsForeignStatic(method, method.DeclaringType, []))
        {
            traps.Add(Trap.ForeignStatic);
        }

        if (UnsignedFlow.ReachesSignedUse(method))
        {
            traps.Add(Trap.UnsignedCast);
        }

        return traps;
    }

    private static IEnumerable<Trap> TrapsIn(Instruction instruction) => instruction switch
    {
        { OpCode.Code: Code.Localloc } => [Trap.UnsafeCode],
        { OpCode.Code: Code.Ldc_R4 or Code.Ldc_R8 or Code.Conv_R4 or Code.Conv_R8 or Code.Conv_R_Un } =>
            [Trap.FloatingPoint],
        _ when instruction.OpCode.Name.Contains(".ovf", StringComparison.Ordinal) => [Trap.CheckedArithmetic],
        { Operand: TypeReference type } => TrapsIn(type),
        { Operand: FieldReference field } => [.. TrapsIn(field.DeclaringType), .. TrapsIn(field.FieldType)],
        { Operand: MethodReference method } => [.. TrapsIn(method.DeclaringType), .. TrapsIn(method)],
        _ => [],
    };

    private static IEnumerable<Trap> TrapsIn(MethodReference method) =>
        method.HasGenericParameters || method.IsGenericInstance
            ? [Trap.Generics]
            : method.Parameters.Select(item => item.ParameterType).Append(method.ReturnType).SelectMany(TrapsIn);

    private static IEnumerable<Trap> TrapsIn(TypeReference? type) => type switch
    {
        GenericInstanceType or GenericParameter or { HasGenericParameters: true } => [Trap.Generics],
        ArrayType { IsVector: false } => [Trap.MultidimensionalArray],
        PointerType or FunctionPointerType => [Trap.UnsafeCode],
        TypeSpecification wrapper => TrapsIn(wrapper.ElementType),
        { MetadataType: MetadataType.Single or MetadataType.Double } => [Trap.FloatingPoint],
        _ => [],
    };

    // mscorlib is initialised before any of our assemblies, so it is not followed.
    private static bool ReadsForeignStatic(MethodDefinition method, TypeDefinition owner, HashSet<string> seen) =>
        method.HasBody && seen.Add(method.FullName) && method.Body.Instructions.Any(instruction => instruction switch
        {
            { Operand: MemberReference { DeclaringType.Scope.Name: "mscorlib" } } => false,
            { OpCode.Code: Code.Ldsfld or Code.Ldsflda, Operand: FieldReference field } =>
                field.DeclaringType.FullName != owner.FullName,
            { Operand: MethodReference called } =>
                called.Resolve() is { } callee && ReadsForeignStatic(callee, owner, seen),
            _ => false,
        });
}
