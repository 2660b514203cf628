using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Values;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>A table with a row for each hour of an Operating Day.</summary>
internal abstract class HourlyTable(Disclosure disclosure, Column party, Column day, params Column[] others)
    : Table(disclosure.Name(), [party, day, HourEnding, RepeatedHour, .. others])
{
    private const int ShortDayHours = 23;

    public override void Read(TableRows rows, FactBatch batch)
    {
        var (row, read) = (rows.Row, Open(rows.Row));
        var names = new Codes(row, party, name => Spell(name, row, batch));
        var (longDays, shortDays) = (new LongDays(rows), new List<Held>());
        while (rows.MoveNext())
        {
            var (name, date, repeated, values) = (names.Read(), rows.Times.Day(day), row.Flag(RepeatedHour), read());
            var ending = rows.Times.HourEnding();
            if (!row.Sound || name is null || date is not { } stamp)
            {
                continue;
            }

            var held = new Held(name, stamp.Date, ending, repeated, values);
            if (ZoneClock.Of(null).SteadyOffset(stamp.Day) is not null)
            {
                Add(held, OperatingHour.Find(held.Day, ending, repeated == true), batch);
            }
            else if (LongDays.Includes(held.Day))
            {
                longDays.Hold(name, held.Day, ending, repeated, hour => Add(held, hour, batch));
            }
            else
            {
                shortDays.Add(held);
            }
        }

        longDays.Place();
        foreach (var sameDay in shortDays.GroupBy(held => held.Day))
        {
            PlaceShortDay(sameDay, batch);
        }
    }

    /// <summary>Gives what reads the current row's values.</summary>
    protected abstract Func<HourlyRow> Open(Row row);

    /// <summary>The one spelling under which the batch knows a Resource.</summary>
    protected virtual string Spell(string name, Row row, FactBatch batch) => batch.For(name, row.Source).Name;

    /// <summary>Some files count the spring day straight through to 23; the rest follow the clock. Only the whole file shows which.</summary>
    private void PlaceShortDay(IGrouping<LocalDate, Held> rows, FactBatch batch)
    {
        var midnight = OperatingHour.Containing(rows.Key.Start()).Number;
        var straight = rows.Max(held => held.Ending) == ShortDayHours && rows.Any(held => held.Ending == 3);
        foreach (var held in rows)
        {
            var repeated = held.Repeated == true;
            Add(held, straight && !repeated ? new(midnight + held.Ending - 1) : OperatingHour.Find(held.Day, held.Ending, repeated), batch);
        }
    }

    private void Add(Held held, OperatingHour? found, FactBatch batch)
    {
        if (found is not { } hour)
        {
            var problem = $"{held.Day.Iso()} has no {(held.Repeated == true ? "repeated " : "")}hour ending {held.Ending}.";
            batch.Faults.Add(new Fault(held.Values.Source, HourEnding.Name, $"{held.Ending}", problem));
        }
        else if (batch.Disclosures.Add(disclosure, held.Name, hour, held.Values) == Admission.Conflict)
        {
            batch.Faults.Add(() => DisclosureTables.Conflict(held.Values.Source, held.Name, $"{hour}"));
        }
    }

    private sealed record Held(string Name, LocalDate Day, int Ending, bool? Repeated, HourlyRow Values);
}
