namespace V2Embedded.HostBridge.Tracing;

/// <summary>The kinds of problem that a page tells apart.</summary>
internal enum SubjectKind
{
    Sudoku,
    Latin,
    Colouring,
    Cut,
}
