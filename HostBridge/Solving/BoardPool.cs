namespace V2Embedded.HostBridge.Solving;

/// <summary>The boards that still work, lent out for one instance at a time.</summary>
internal sealed class BoardPool(IReadOnlyList<Station> stations, Action<string> warn)
{
    private readonly List<Station> _idle = [.. stations];
    private readonly List<Station> _working = [.. stations];
    private V2Exception? _lastFailure;

    /// <summary>Waits for an idle board.</summary>
    /// <exception cref="V2Exception">Every board has failed.</exception>
    public Station Take() => Take(_ => true) ?? throw _lastFailure!;

    /// <summary>Waits for an idle board with more memory than this one. Gives null if none is working.</summary>
    public Station? TakeLarger(Station than) =>
        Take(station => station.Board.Info.MemoryBudget > than.Board.Info.MemoryBudget);

    public void Return(Station station)
    {
        lock (_idle)
        {
            _idle.Add(station);
            Monitor.PulseAll(_idle);
        }
    }

    /// <summary>Works on a borrowed board and returns it. If the board fails, retires it and gives null.</summary>
    /// <exception cref="V2Exception">That was the last board.</exception>
    public Answer? Use(Station station, Func<Answer> work)
    {
        bool failed = false;
        try
        {
            return work();
        }
        catch (V2Exception failure)
        {
            failed = true;
            Retire(station, failure);
            return null;
        }
        finally
        {
            if (!failed)
            {
                Return(station);
            }
        }
    }

    private Station? Take(Predicate<Station> suits)
    {
        lock (_idle)
        {
            while (_working.Exists(suits))
            {
                if (_idle.Find(suits) is { } station)
                {
                    _idle.Remove(station);
                    return station;
                }

                Monitor.Wait(_idle);
            }

            return null;
        }
    }

    private void Retire(Station station, V2Exception failure)
    {
        lock (_idle)
        {
            _working.Remove(station);
            _lastFailure = failure;
            Monitor.PulseAll(_idle);
            if (_working.Count == 0)
            {
                throw failure;
            }
        }

        warn($"going on without {station.Label}: {failure.Message}");
    }
}
