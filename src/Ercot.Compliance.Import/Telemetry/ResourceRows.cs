using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Telemetry;

/// <summary>One Resource's rows of a telemetry table. A sample with a sentinel that could be true waits until its other values are known.</summary>
internal sealed class ResourceRows(SampleSink sink, TableRows rows, PowerColumns power, LeftOut leftOut)
{
    private readonly RowOrder order = new(sink, rows);
    private readonly List<(Sample Sample, SampleConditions Conditions, long[] Doubts, string Text)> waiting = [];
    private PowerRange range = new();

    /// <param name="regulating">Null for a bad sample.</param>
    public void Add(Placing time, Reading expected, Reading actual, bool? regulating, bool withConditions)
    {
        var (row, line) = (rows.Row, rows.Row.Source.Line);
        var sentinel = expected.IsSentinel ? row[TelemetryTable.Expected] : actual.IsSentinel ? row[TelemetryTable.Actual] : [];
        if ((expected.Value, actual.Value, regulating) is not ({ } expectedPower, { } actualPower, { } struck))
        {
            leftOut.Add(line, sentinel);
            order.Add(time, null, default);
            return;
        }

        See(expected);
        See(actual);
        var sample = new Sample(time.First, expectedPower, actualPower, struck, line);
        var conditions = withConditions ? ConditionColumns.Read(row, Limit) : default;
        var stands = Stands(expected) && Stands(actual);
        order.Add(time, stands ? sample : null, conditions);
        if (!stands && time.Count == 1)
        {
            waiting.Add((sample, conditions, [.. new[] { expected, actual }.Where(each => each.IsSentinel).Select(each => each.Value!.Value)],
                sentinel.ToString()));
        }
        else if (!stands)
        {
            leftOut.Add(line, sentinel);
        }
    }

    public void Finish()
    {
        if (order.Close() is { } unplaced)
        {
            rows.Faults.Add(unplaced);
        }

        foreach (var (sample, conditions, doubts, text) in waiting)
        {
            if (doubts.All(value => range.Reaches(value)))
            {
                sink.Add(sample, conditions);
            }
            else
            {
                leftOut.Add(sample.Line, text);
            }
        }
    }

    private void See(Reading reading)
    {
        if (reading is { IsSentinel: false, Value: { } value })
        {
            range.Add(value);
        }
    }

    private bool Stands(Reading reading) => !reading.IsSentinel || (reading.Value is { } value && range.Reaches(value));

    private long? Limit(Column column)
    {
        var reading = power.Read(column);
        See(reading);
        if (Stands(reading))
        {
            return reading.Value;
        }

        leftOut.AddCell(rows.Row.Source.Line, rows.Row[column]);
        return null;
    }
}
