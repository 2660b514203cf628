using System.Text.Json.Serialization;
using Ercot.Compliance.Tests.Architecture.Specimens.High;

namespace Ercot.Compliance.Tests.Architecture.Specimens.Low;

internal sealed record InSignature(List<Target> Targets);

[JsonDerivedType(typeof(Target))]
internal sealed class InAttribute;

internal static class InBody
{
    public static int Use() => Target.Count();
}

internal static class InTypeTest
{
    public static bool Use(object value) => value is Target;
}

internal static class InTypeArgument
{
    public static int Use(object[] values) => values.OfType<Target>().Count();
}

internal static class InLambda
{
    public static Func<int, Func<int>> Use() => offset => () => Target.Count() + offset;
}

internal static class InLocalFunction
{
    public static int Use()
    {
        return Local();

        static int Local() => Target.Count();
    }
}

internal static class InIterator
{
    public static IEnumerable<int> Use()
    {
        yield return Target.Count();
    }
}

internal static class InAsyncMethod
{
    public static async Task<int> UseAsync() => await Task.FromResult(Target.Count());
}

internal static class InAsyncLambda
{
    public static Func<Task<int>> Use() => async () => await Task.FromResult(Target.Count());
}
