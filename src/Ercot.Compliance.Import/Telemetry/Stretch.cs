namespace Ercot.Compliance.Import.Telemetry;

/// <summary>What a sink took of one Resource from one part of a file. Its samples' lines count from the start of that part.</summary>
internal sealed record Stretch<T>(string Resource, T Sink, string File, int LinesBefore, int FirstLine = 0);

/// <param name="Scanned">The fast path read it.</param>
internal sealed record TelemetryRead<T>(List<Stretch<T>> Stretches, long BadSamples, bool Scanned);
