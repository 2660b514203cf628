using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>A table with a row for each hour of an Operating Day.</summary>
/// <param name="time">The column of the day, and then the others that say which hour.</param>
internal abstract class HourlyTable(Disclosure disclosure, Column party, Column[] time, params Column[] others)
    : Table(disclosure.Name(), [party, .. time, CommonColumns.RepeatedHour, .. others])
{
    public sealed override void Read(TableRows rows, FactBatch batch)
    {
        var (row, hours) = (rows.Row, new HourPlacing(rows, time[0], Add));
        if (WhySkipped(rows) is { } why)
        {
            DisclosureTables.Skip(rows, why);
            return;
        }

        if (!hours.IsPossible)
        {
            rows.Faults.Add(new Fault(new(rows.File, row.Header.Line), null, null, "The header has a Delivery Date and lacks Hour Ending."));
            return;
        }

        UnreadServices.WarnOfColumns(rows);
        var (names, read) = (new Codes(row, party, name => Spell(name, row, batch)), Open(row));
        while (rows.MoveNext())
        {
            hours.Place(names.Read(), read());
        }

        hours.Finish();

        void Add(string name, OperatingHour hour, HourlyRow values)
        {
            if (batch.Disclosures.Add(disclosure, name, hour, values) == Admission.Conflict)
            {
                batch.Faults.Add(() => DisclosureTables.Conflict(values.Source, name, $"{hour}"));
            }
        }
    }

    /// <summary>Null unless this is another of ERCOT's reports, which has all the columns of the one that is read.</summary>
    protected abstract string? WhySkipped(TableRows rows);

    /// <summary>Gives what reads the current row's values.</summary>
    protected abstract Func<HourlyRow> Open(Row row);

    /// <summary>The one spelling under which the batch knows a Resource.</summary>
    protected virtual string Spell(string name, Row row, FactBatch batch) => batch.For(name, row.Source).Name;
}
