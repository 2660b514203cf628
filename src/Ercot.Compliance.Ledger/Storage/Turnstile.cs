namespace Ercot.Compliance.Ledger.Storage;

/// <summary>More is asked than can be done soon. Nothing has been begun, so the request can be repeated.</summary>
internal sealed class OverloadedException() : Exception("The server is too busy to take this request. Nothing was done: repeat it shortly.");

/// <summary>A queue, first come first served, in which nobody holds a connection. One that is full turns newcomers away at once.</summary>
internal sealed class Turnstile(int places, int mostWaiting, TimeSpan patience) : IDisposable
{
    private readonly SemaphoreSlim free = new(places);
    private int waiting;

    public int Waiting => waiting;

    /// <returns>The place, to dispose when it is no longer needed.</returns>
    public async Task<IDisposable> EnterAsync(CancellationToken cancellation)
    {
        try
        {
            return Interlocked.Increment(ref waiting) <= mostWaiting && await free.WaitAsync(patience, cancellation)
                ? new Place(free)
                : throw new OverloadedException();
        }
        finally
        {
            Interlocked.Decrement(ref waiting);
        }
    }

    public void Dispose() => free.Dispose();

    private sealed class Place(SemaphoreSlim free) : IDisposable
    {
        private int left;

        public void Dispose()
        {
            if (Interlocked.Exchange(ref left, 1) == 0)
            {
                free.Release();
            }
        }
    }
}
