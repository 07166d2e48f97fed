namespace V2Embedded.HostBridge.Solving;

/// <summary>A named instance that knows how to have a board solve it. Several boards may work on it at once.</summary>
internal abstract class Problem(string name)
{
    public string Name { get; } = name;

    /// <summary>False if a longer run may improve on a solution.</summary>
    public virtual bool StopsAtFirstSolution => true;

    /// <exception cref="V2Exception">The board failed.</exception>
    public Answer Solve(Station station, SolveSettings settings, CancellationToken cancellation)
    {
        var session = new Session(this, station, settings, cancellation);
        try
        {
            return Solve(session);
        }
        catch (V2Exception fault) when (fault.ExitCode == ExitCode.Invalid)
        {
            return session.Dismiss(Status.Invalid, fault.Message);
        }
    }

    protected abstract Answer Solve(Session session);
}
