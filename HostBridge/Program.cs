using V2Embedded.HostBridge.Commands;
using V2Embedded.HostBridge.Display;

using var interruption = new Interruption();
return Cli.Run(args, Terminal.OfProcess(), interruption.Token);
