using System;
using System.Threading;
using nanoFramework.Runtime.Native;
using V2Embedded.Core;

namespace V2Embedded.Esp32;

/// <summary>Puts the core on the chip's hardware and runs it.</summary>
internal static class Program
{
    private const int RestartDelayMilliseconds = 5000;

    public static void Main() => Run(BoardSettings.Built());

    public static void Run(BoardSettings settings)
    {
        try
        {
            var device = Assemble(settings);
            while (true)
            {
                device.Step();
            }
        }
        catch (Exception fault)
        {
            // The core deals with the faults of a job, so this is a port that would not open or a heap with no room.
            // The runtime has no watchdog: if Main ended here, the board would stay deaf.
            Report(fault);
            Thread.Sleep(RestartDelayMilliseconds);
            Power.RebootDevice();
        }
    }

    /// <summary>Writes to the debugger's port, which carries plain text while no debugger is attached.</summary>
    public static void Report(Exception fault) => Console.WriteLine("V2 fault: " + fault);

    private static Device Assemble(BoardSettings settings)
    {
        var button = new Button(settings.ButtonPin);
        var link = SerialLink.Open(settings, button);
        var config = new DeviceConfig
        {
            BoardName = settings.Name,
            MemoryBudget = settings.MemoryBudget,

            // A board sleeps only if its host can wake it, and never while the debugger has the cable.
            IdleSleepMilliseconds = link.WakesChip ? settings.IdleSleepSeconds * 1000 : 0,
            DeepSleepMilliseconds = link.IsOpen ? settings.DeepSleepSeconds * 1000 : 0,

            // On an ESP32, Random reads the hardware generator.
            Entropy = new Random().Next(),
        };
        var led = new Led(settings.LedPin, settings.LedActiveLow);
        return new Device(config, link, new Clock(), led, button, new Sleeper(link, button), new ManagedHeap());
    }
}
