[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Engine.Tests")]
