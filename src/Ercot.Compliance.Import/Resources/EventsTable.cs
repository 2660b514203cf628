using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Values;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Resources;

internal sealed class EventsTable()
    : FactTable<Fact>("events", Resource, At, Event, AnyService, Days, NewQse, Capability, Unannounced, Until, Due, Note, RepeatedHour)
{
    private static readonly Column Event = new("event", "What happened.") { Required = true, Choices = [.. Names.All<EventName>()] };
    private static readonly Column AnyService =
        new("service", "The service; none for qse-changed, retired, instructed-deviation and telemetry-validated.")
        { Choices = [.. Names.All<Service>(), RetestRequest.ServiceName] };

    private static readonly Column Days = Column.Number("days", "The length of a provisional grant; the longest allowed when empty.");
    private static readonly Column NewQse = Qse with { Description = "The new QSE, for qse-changed." };
    private static readonly Column Capability =
        Column.Flag("capability_demonstrated", "For qse-changed: the new QSE showed adequate communications and control.");

    private static readonly Column Due = new("due_on", "For plan-demanded: the last day that ERCOT gave for the plan.");
    private static readonly Column Note = new("note", "Any remark.") { Aliases = ["notes"], KeepsNa = true };

    public override RowGuide Guide => new(
        "event", "A test, request, grant, decision or change of QSE.",
        "resource=UNIT_7 event=test-passed service=rrs at=2024-02-01");

    protected override Fact Read(Row row, RowTimes times)
    {
        var (at, name) = (times.Time(At), row.Choice<EventName>(Event));
        var capacity = Words.Is(row[AnyService], RetestRequest.ServiceName);
        var fact = new ResourceEvent(at ?? default, name ?? default, capacity ? null : row.Choice<Service>(AnyService))
        {
            Days = ReadDays(row),
            Qse = row.Identifier(NewQse),
            CapabilityDemonstrated = row.Flag(Capability) == true,
            Unannounced = row.Flag(Unannounced) == true,
            Until = times.Time(Until, flagged: false),
            DueOn = times.Day(Due)?.Date,
            Note = row.Text(Note, Limits.NoteLength),
        };
        if (fact.Until <= at)
        {
            row.Refuse(Until, "Expected a time after at.");
        }

        if (fact.DueOn < at?.Day())
        {
            row.Refuse(Due, "Expected the day of at, or a later one.");
        }

        if (capacity && name is not (null or EventName.RetestRequested))
        {
            row.Refuse(AnyService, "Only retest-requested takes the service capacity. A capacity test is a row of the capacity-tests table.");
        }

        fact = name is null ? fact : Fit(row, fact);
        return capacity ? new RetestRequest(fact.At, fact.Note) : fact;
    }

    protected override Cell[] Identity(Fact fact) => fact is ResourceEvent @event
        ? [new(At, @event.At), new(Event, @event.Event), new(AnyService, @event.Service)]
        : [new(At, fact.When()), new(Event, EventName.RetestRequested), new(AnyService, RetestRequest.ServiceName)];

    protected override Cell[] Values(Fact fact) => fact is ResourceEvent @event
        ?
        [
            new(Days, @event.Days), new(NewQse, @event.Qse), new(Capability, @event.CapabilityDemonstrated),
            new(Unannounced, @event.Unannounced), new(Until, @event.Until), new(Due, @event.DueOn), new(Note, @event.Note),
        ]
        : [new(Note, ((RetestRequest)fact).Note)];

    /// <summary>Holds the cells to what the event needs and uses.</summary>
    private static ResourceEvent Fit(Row row, ResourceEvent fact)
    {
        var name = fact.Event;
        if (name is EventName.GovernorPassed or EventName.GovernorFailed)
        {
            Check(AnyService, fact.Service is null or Service.Rrs, $"Expected rrs or nothing: {name.Name()} belongs to RRS.");
            fact = fact with { Service = Service.Rrs };
        }
        else
        {
            Needed(AnyService,
                name is not (EventName.QseChanged or EventName.Retired or EventName.InstructedDeviation or EventName.TelemetryValidated));
        }

        Needed(NewQse, name == EventName.QseChanged);
        Needed(Until, name == EventName.InstructedDeviation);
        Needed(Due, name == EventName.PlanDemanded);
        Unused(Days, fact.Days is not null && name != EventName.ProvisionalGranted);
        Unused(Capability, fact.CapabilityDemonstrated && name != EventName.QseChanged);
        Unused(Unannounced, fact.Unannounced && name is not (EventName.TestPassed or EventName.TestFailed));
        return fact;

        void Needed(Column column, bool needed)
        {
            var what = column.Choices.Count > 0 ? Say.List(column.Choices, "or") : "a value";
            Check(column, !needed || row.Has(column), $"Expected {what}: {name.Name()} needs it.");
            Unused(column, !needed && row.Has(column));
        }

        void Unused(Column column, bool given) => Check(column, !given, $"Expected nothing here: {name.Name()} does not use this column.");

        void Check(Column column, bool holds, string problem)
        {
            if (!holds)
            {
                row.Refuse(column, problem);
            }
        }
    }

    private static int? ReadDays(Row row) => row.Number(Days) switch
    {
        null => null,
        >= 1 and <= Limits.Days and var days when days % 1 == 0 => (int)days,
        _ => row.Refused<int?>(Days, $"Expected a whole number of days from 1 to {Limits.Days:N0}."),
    };
}
