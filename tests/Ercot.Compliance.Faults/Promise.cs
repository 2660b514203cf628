using System.Diagnostics;

namespace Ercot.Compliance.Faults;

internal sealed class BrokenPromiseException(string message) : Exception(message);

internal static class Promise
{
    /// <summary>Far more than any recovery takes. It only keeps a failure from hanging.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(3);

    public static void Keep(bool kept, string otherwise)
    {
        if (!kept)
        {
            throw new BrokenPromiseException(otherwise);
        }
    }

    public static async Task UntilAsync(Func<Task<bool>> condition, string what)
    {
        for (var waited = Stopwatch.StartNew(); !await condition(); await Task.Delay(100))
        {
            Keep(waited.Elapsed < Patience, $"Gave up waiting until {what}.");
        }
    }

    public static async Task WithinPatienceAsync(this Task work, string what)
    {
        Keep(await Task.WhenAny(work, Task.Delay(Patience)) == work, $"Gave up waiting until {what}.");
        await work;
    }
}
