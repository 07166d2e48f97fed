using System.Runtime.CompilerServices;

// The tests check the packed words, and the benchmark's ablation runs the adaptive machine with other constants.
[assembly: InternalsVisibleTo("Engine.Tests")]
[assembly: InternalsVisibleTo("V2Embedded.Peers")]
