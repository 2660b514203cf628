using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Tags;

internal sealed class TagsTable() : FactTable<Tag>("tags", TagName, Owner, Field, UnitName, Scale, Hold, Missing, States)
{
    public static readonly Column TagName =
        new("tag", "The historian's name for the point, in any letter case.") { Required = true, Aliases = ["tagname"] };

    private const int LongestHoldSeconds = 366 * NodaConstants.SecondsPerDay;

    private static readonly Column Owner = CommonColumns.Resource with { Description = "Whose it is; * for every Resource in the file." };

    private static readonly Column Field =
        new("field", "The column of the telemetry table that it fills.")
        { Required = true, Choices = [.. Enum.GetValues<TagField>().Select(Tag.Column)] };

    private static readonly Column UnitName =
        new("unit", "Default: what the file says, or else MW.") { Choices = ["MW", "kW", "W"], Aliases = ["units"] };
    private static readonly Column Scale = Column.Number("scale", "A factor, such as -1 for a meter whose sign is reversed.");

    private static readonly Column Hold =
        Column.Number("hold_seconds", $"How long a value stands without a new one. Default: {Tag.UsualHoldSeconds}.") with { Aliases = ["hold"] };

    private static readonly Column Missing = Column.Number("missing", "A number that stands for no value.");
    private static readonly Column States = new("states", "Codes for a status or a flag, such as 1=ON; 2=OFF.");

    public override RowGuide Guide => new("tag", "What a historian's tag means.", "tag=U7.NET_KW.PV resource=UNIT_7 field=actual_mw unit=kW");

    protected override List<Sourced<Fact>>? SharedList(FactBatch batch, string resource) => resource == Tag.EveryResource ? batch.SharedTags : null;

    protected override Tag Read(Row row, RowTimes times)
    {
        var field = ReadField(row);
        var tag = new Tag(row.Name(TagName, Limits.TagLength) ?? "", field ?? default);
        return field is not { } known ? tag : tag with
        {
            Unit = ReadUnit(row, known),
            Scale = row.Number(Scale) is var scale && (scale is null or 1 || (known.IsNumber() && Math.Abs(scale.Value) is >= 1e-9m and <= 1e6m))
                ? Shortest(scale)
                : row.Refused<decimal?>(
                    Scale, known.IsNumber() ? "Expected a factor other than 0, such as -1." : "Expected nothing: this field is no number."),
            HoldSeconds = row.Number(Hold) is var hold && (hold is null || (hold is >= 1 and <= LongestHoldSeconds && decimal.IsInteger(hold.Value)))
                ? (int?)hold
                : row.Refused<int?>(Hold, $"Expected whole seconds from 1 to {LongestHoldSeconds:N0}."),
            Missing = Sentinels.IsVast(row[Missing]) ? null : Shortest(row.Number(Missing)),
            States = row.Text(States, Limits.NoteLength) is not { } states ? null
                : known.IsNumber() ? row.Refused<string>(States, "Expected nothing: only a status or a flag has states.")
                : StateCodes.Parse(states, known) is { } codes ? StateCodes.Write(codes)
                : row.Refused<string>(States, $"Expected each code once, as in {(known == TagField.Status ? "1=ON; 2=OFF" : "1=Y; 2=N")}."),
        };
    }

    protected override Cell[] Identity(Tag fact) => [new(TagName, fact.Name)];

    protected override Cell[] Values(Tag fact) =>
    [
        new(Field, Tag.Column(fact.Field)), new(UnitName, fact.Unit), new(Scale, fact.Scale), new(Hold, fact.HoldSeconds), new(Missing, fact.Missing),
        new(States, fact.States),
    ];

    private static decimal? Shortest(decimal? number) => number / 1.0000000000000000000000000000m;

    /// <summary>Under any name that the telemetry table knows it by.</summary>
    private static TagField? ReadField(Row row)
    {
        var key = Spelling.Key(row[Field].ToString());
        var name = ConditionColumns.All.FirstOrDefault(column => column.Aliases.Contains(key))?.Name ?? key;
        return !row.Has(Field) ? null
            : Words.Choice<TagField>(name)
                ?? Words.Choice<TagField>(name + "mw") ?? row.Refused<TagField?>(Field, $"Expected {Say.List(Field.Choices, "or")}.");
    }

    private static string? ReadUnit(Row row, TagField field) => Units.Find(row[UnitName]) switch
    {
        _ when !row.Has(UnitName) => null,
        { } unit when field.IsPower() && UnitName.Choices.Contains(unit.Name) => unit.Name,
        { } unit when field == TagField.FrequencyHz && unit == Units.Hz => null,
        _ => row.Refused<string>(UnitName, field.IsPower() ? "Expected MW, kW or W." : "Expected nothing: this field is not power."),
    };
}
