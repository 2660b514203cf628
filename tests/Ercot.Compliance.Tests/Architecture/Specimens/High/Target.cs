namespace Ercot.Compliance.Tests.Architecture.Specimens.High;

internal sealed class Target
{
    public static int Count() => Side.Neighbour.Count();
}
