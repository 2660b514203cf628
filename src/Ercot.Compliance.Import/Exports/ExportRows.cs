using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;
using static Ercot.Compliance.Import.Exports.ExportColumns;

namespace Ercot.Compliance.Import.Exports;

/// <summary>The forgiving reader of exports. It takes any file, and words every fault.</summary>
internal sealed class ExportRows(TableRows rows, List<Lane> lanes, Channels channels)
{
    private readonly Row row = rows.Row;
    private readonly Header header = rows.Row.Header;
    private readonly Dictionary<int, QualityColumn> qualities = lanes.Select(lane => lane.Quality).Distinct()
        .ToDictionary(position => position, _ => new QualityColumn(rows, Quality));

    private readonly HashSet<Route> refused = [];
    private readonly RepeatedPoints repeated = new(rows);

    public void Read()
    {
        var routes = lanes.ConvertAll(lane => lane.Tag is null || header.Has(Resource) ? null : channels.Open(lane, lane.Tag, null));
        while (rows.MoveNext())
        {
            var (timeAt, time) = (-1, default(Placing?));
            for (var index = 0; index < lanes.Count; index++)
            {
                var lane = lanes[index];
                header.Point(Value, ValueIn(lane));
                if (lane.Time != timeAt)
                {
                    header.Point(Time, timeAt = lane.Time);
                    header.Point(CommonColumns.Date, lane.Date);
                    time = HasEnded(lane) ? null : Place(lane);
                }

                if (time is { } placing)
                {
                    Read(lane, routes[index] ?? Find(lane), placing);
                }
                else if (!row.Has(Time) && (lane.Tag is null || !Words.MarksBadSample(row[Value])))
                {
                    row.Refuse(Time, Asides.NoTime);
                }
            }
        }

        repeated.Finish();
        foreach (var quality in qualities.Values)
        {
            quality.Judge();
        }
    }

    /// <summary>Side by side, a short column is padded or has its totals beside the rows of a longer one.</summary>
    private bool HasEnded(Lane lane) => lane.Tag is not null && lanes[0].Time != lanes[^1].Time
        && row[Time] is not [>= '0' and <= '9', ..]
        && (Asides.IsSummary(row[Time]) || (Words.MarksBadSample(row[Time]) && Words.MarksBadSample(row[Value])));

    private Placing? Place(Lane lane)
    {
        var placing = rows.Times.Place(Time);
        if (placing is { } known)
        {
            repeated.SeeRow(lane.Time, known);
        }

        return placing;
    }

    private int ValueIn(Lane lane)
    {
        for (var index = 0; lane.Values.Length > 1 && index < lane.Values.Length; index++)
        {
            if (!Words.MarksBadSample(row.Cells[lane.Values[index]]))
            {
                return lane.Values[index];
            }
        }

        return lane.Values[0];
    }

    private Route Find(Lane lane)
    {
        var resource = row.Has(Resource) ? row.Identifier(Resource) : null;
        if (lane.Tag is not null)
        {
            return channels.Find(lane, lane.Tag, resource);
        }

        Route? first = null;
        foreach (var position in lane.Tags)
        {
            var route = channels.Find(lane, row.Cells[position], resource, isLikeliest: first is null);
            if (!route.IsUnknown)
            {
                header.Point(Tag, position);
                return route;
            }

            first ??= route;
        }

        return first!;
    }

    private void Read(Lane lane, Route route, Placing time)
    {
        if (route.Problem is not null && refused.Add(route))
        {
            rows.Faults.Add(lane.Tag is null ? row.Describe(Tag, route.Problem) : row.Describe(Value, route.Problem) with { Value = null });
        }

        if (route.Channels is [])
        {
            return;
        }

        header.Point(Quality, lane.Quality);
        var good = lane.Quality < 0 || qualities[lane.Quality].IsGood();

        // In a wide file an empty cell is no new value, but a long file has a row only to say something.
        if (good && lane.Tag is not null && !row.Has(Value))
        {
            return;
        }

        foreach (var channel in route.Channels)
        {
            var reading = !good ? default : !channel.IsNumber ? channel.Read(row[Value]) : ReadNumber(channel, lane);
            if (reading.Problem is { } problem)
            {
                row.Refuse(Value, problem);
            }
            else
            {
                repeated.Add(lane, channel, time, reading);
            }
        }
    }

    private Reading ReadNumber(Channel channel, Lane lane)
    {
        if (channel.IsPower)
        {
            var unit = row[CommonColumns.Unit];
            return channel.Gauge.Read(row, Value, Units.Find(unit) ?? (lane.Tag is null ? Units.Other(unit) : null));
        }

        return Words.MarksBadSample(row[Value]) || Sentinels.IsVast(row[Value]) || Gauge.Written(row, Value).Number is not { } number
            ? default
            : channel.Read(number, null);
    }
}
