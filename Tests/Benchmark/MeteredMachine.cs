using V2Embedded.EngineFixed;
using V2Embedded.HostBridge.Metering;
using V2Embedded.HostBridge.Problems;

namespace V2Embedded.Benchmark;

/// <summary>A bare machine under the meter, with no firmware core around it.</summary>
internal sealed class MeteredMachine
{
    private readonly object machine;
    private readonly Action<int> run;

    /// <param name="code">Instrumented assemblies, the factory's among them.</param>
    /// <param name="factory">A type with a Create like that of <see cref="Machines"/>.</param>
    /// <param name="instance">The problem.</param>
    /// <param name="settings">How to run it.</param>
    public MeteredMachine(MeteredCode code, Type factory, Instance instance, RunSettings settings)
    {
        machine = code.Twin(factory).GetMethod(nameof(Machines.Create))!
            .Invoke(null, [code.Copy(instance.Shape), instance.Data, code.Copy(settings)])!;
        run = machine.GetType().GetMethod(nameof(Machine.Run))!.CreateDelegate<Action<int>>(machine);
    }

    public MachineState State => (MachineState)Field(nameof(Machine.State));

    public int Sweeps => Field(nameof(Machine.Sweeps));

    public void Run(int instructions) => run(instructions);

    private int Field(string name) => (int)machine.GetType().GetField(name)!.GetValue(machine)!;
}
