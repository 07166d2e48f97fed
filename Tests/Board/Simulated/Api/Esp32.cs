using System;
using V2Embedded.Simulated;

namespace nanoFramework.Hardware.Esp32;

internal enum DeviceFunction
{
    COM1_TX,
    COM1_RX,
    COM2_TX,
    COM2_RX,
}

internal enum EspNativeError
{
    OK = 0,
    INVALID_ARG = 0x102,
}

internal static class Configuration
{
    public static int GetFunctionPin(DeviceFunction function) => function switch
    {
        DeviceFunction.COM1_TX => Chip.Current.Uart0Tx,
        DeviceFunction.COM1_RX => Chip.Current.Uart0Rx,
        _ => throw new NotSupportedException(),
    };

    public static void SetPinFunction(int pin, DeviceFunction value) => _ = value switch
    {
        DeviceFunction.COM2_TX => Chip.Current.Registers.Com2Tx = pin,
        DeviceFunction.COM2_RX => Chip.Current.Registers.Com2Rx = pin,
        _ => throw new NotSupportedException(),
    };
}

internal static class HighResTimer
{
    // The core reads the clock on every turn, so this also stands for the time that a turn takes.
    private const int CostMicroseconds = 2000;

    public static ulong GetCurrent()
    {
        Chip.Current.Spend(CostMicroseconds);
        return (ulong)(Chip.Current.Now - Chip.Current.Registers.BootTime);
    }
}

internal static class Sleep
{
    public enum WakeupCause
    {
        Undefined = 0,
        Ext0 = 2,
        Timer = 4,
        Uart = 8,
    }

    public enum WakeupGpioPin : ulong
    {
        None = 0,
    }

    public enum WakeUpPort
    {
        COM1,
    }

    public static EspNativeError EnableWakeupByTimer(TimeSpan time)
    {
        Chip.Current.Registers.AlarmMicroseconds = time.Ticks / 10;
        return EspNativeError.OK;
    }

    public static EspNativeError EnableWakeupByPin(WakeupGpioPin pin, int level)
    {
        int number = Chip.Current.CanWakeOnPin ? -1 : throw new NotSupportedException();
        for (ulong mask = (ulong)pin; mask != 0; mask >>= 1)
        {
            number++;
        }

        Chip.Current.Registers.WakePin = level == 0 ? number : -1;
        return EspNativeError.OK;
    }

    public static EspNativeError EnableWakeupByUart(WakeUpPort portNumber, int edgeCount)
    {
        Chip.Current.Registers.WakesOnUart0 = portNumber == WakeUpPort.COM1 && edgeCount >= 3;
        return edgeCount >= 3 ? EspNativeError.OK : EspNativeError.INVALID_ARG;
    }

    public static EspNativeError StartLightSleep()
    {
        var chip = Chip.Current;
        chip.WakeCause = (int)Slumber(chip, ref chip.LightlyAsleep);
        chip.Registers.RtcPin = chip.Registers.WakePin;
        return EspNativeError.OK;
    }

    public static void StartDeepSleep()
    {
        var chip = Chip.Current;
        chip.Registers.WakesOnUart0 = false;
        chip.Reset((int)Slumber(chip, ref chip.DeeplyAsleep));
    }

    public static WakeupCause GetWakeupCause() => (WakeupCause)Chip.Current.WakeCause;

    private static WakeupCause Slumber(Chip chip, ref long total)
    {
        var registers = chip.Registers;
        long alarm = chip.Now + registers.AlarmMicroseconds;
        var cause = WakeupCause.Undefined;
        chip.Uart.Suspend(chip.Now);
        chip.IsAsleep = true;
        registers.UartStirred = false;
        while (cause == WakeupCause.Undefined)
        {
            total += (alarm < chip.Until ? alarm : chip.Until) - chip.Now;
            chip.Advance(alarm);
            cause = registers.UartStirred ? WakeupCause.Uart
                : registers.WakePin >= 0 && registers.WakePin == chip.PressedPin ? WakeupCause.Ext0
                : chip.Now == alarm ? WakeupCause.Timer
                : WakeupCause.Undefined;
        }

        chip.IsAsleep = false;
        return cause;
    }
}
