using Ercot.Compliance.Tests.Architecture.Specimens.High;

namespace Ercot.Compliance.Tests.Architecture.Specimens.Low;

internal static class InAsyncIterator
{
    public static async IAsyncEnumerable<int> UseAsync()
    {
        yield return await Task.FromResult(Target.Count());
    }
}
