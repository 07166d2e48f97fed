namespace V2Embedded.HostBridge.Solving;

/// <summary>The boards that still work, lent out for one instance at a time.</summary>
internal sealed class BoardPool(IReadOnlyList<Station> stations, Action<string> warn)
{
    private readonly Queue<Station> _idle = new(stations);
    private int _working = stations.Count;
    private V2Exception? _lastFailure;

    /// <summary>Waits for an idle board.</summary>
    /// <exception cref="V2Exception">Every board has failed.</exception>
    public Station Take()
    {
        lock (_idle)
        {
            while (_idle.Count == 0 && _lastFailure is null)
            {
                Monitor.Wait(_idle);
            }

            return _lastFailure is null ? _idle.Dequeue() : throw _lastFailure;
        }
    }

    public void Return(Station station)
    {
        lock (_idle)
        {
            _idle.Enqueue(station);
            Monitor.Pulse(_idle);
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

    private void Retire(Station station, V2Exception failure)
    {
        lock (_idle)
        {
            if (--_working == 0)
            {
                _lastFailure = failure;
                Monitor.PulseAll(_idle);
                throw failure;
            }
        }

        warn($"going on without {station.Label}: {failure.Message}");
    }
}
