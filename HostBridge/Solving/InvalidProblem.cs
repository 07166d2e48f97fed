namespace V2Embedded.HostBridge.Solving;

/// <summary>An instance that could not be read. It keeps its place in the output.</summary>
internal sealed class InvalidProblem(string name, string cause) : Problem(name)
{
    protected override Answer Solve(Session session) => session.Dismiss(Status.Invalid, cause);
}
