namespace Ercot.Compliance.Tests.Architecture.Specimens.Low;

internal sealed class Stray;
