namespace Ercot.Compliance.Tests.Architecture.Specimens.Side;

internal static class Neighbour
{
    public static int Count() => new High.Target().GetHashCode();
}
