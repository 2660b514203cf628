using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Exports;

/// <summary>
/// Shelves points, but holds back those with a bare time in the repeated hour until the order of rows has placed them. The order of the
/// whole column serves even a tag that seldom changes; where the file is not in the order of time, each tag's own order must.
/// </summary>
internal sealed class RepeatedPoints(TableRows rows)
{
    private readonly Dictionary<int, Order> columns = [];
    private readonly Dictionary<Channel, Order> tags = [];
    private readonly List<(Channel Channel, Order Column, int ColumnLine, Reading Reading, int Line, string Text)> held = [];

    public void SeeRow(int position, Placing time)
    {
        var column = CollectionsMarshal.GetValueRefOrAddDefault(columns, position, out _) ??= new(rows);

        // A long file has a row for each tag at one instant.
        if (time != column.LastTime)
        {
            column.See(time, 0);
        }
    }

    public void Add(Lane lane, Channel channel, Placing time, Reading reading)
    {
        var row = rows.Row;
        (CollectionsMarshal.GetValueRefOrAddDefault(tags, channel, out _) ??= new(rows)).See(time, reading.Value ?? Point.Bad);
        if (time.Count == 1)
        {
            channel.Add(time.First, reading, row.Source.Line, row[ExportColumns.Value]);
        }
        else
        {
            held.Add((channel, columns[lane.Time], columns[lane.Time].LastLine, reading, row.Source.Line, row[ExportColumns.Value].ToString()));
        }
    }

    public void Finish()
    {
        foreach (var points in held.GroupBy(point => (point.Channel, point.Column)))
        {
            var (tag, column) = (tags[points.Key.Channel], points.Key.Column);
            var byColumn = column.HasPlainTimes && column.Rows.Close() is null;
            if (!byColumn && tag.Rows.Close() is { } unplaced)
            {
                rows.Faults.Add(unplaced);
                continue;
            }

            foreach (var point in points)
            {
                point.Channel.Add(byColumn ? column.Placed[point.ColumnLine] : tag.Placed[point.Line], point.Reading, point.Line, point.Text);
            }
        }
    }

    private sealed class Order : SampleSink
    {
        private readonly Row row;

        public Order(TableRows rows) => (row, Rows) = (rows.Row, new(this, rows));

        public RowOrder Rows { get; }

        /// <summary>By line.</summary>
        public Dictionary<int, long> Placed { get; } = [];

        public Placing LastTime { get; private set; }

        public int LastLine { get; private set; }

        public bool HasPlainTimes { get; private set; }

        public void See(Placing time, long value)
        {
            (LastTime, LastLine) = (time, row.Source.Line);
            HasPlainTimes |= time.Count == 1;
            Rows.Add(time, time.Count == 1 ? null : new Sample(time.First, 0, value, true, LastLine), default);
        }

        public override void Add(in Sample sample, in SampleConditions conditions) => Placed[sample.Line] = sample.UnixMilliseconds;
    }
}
