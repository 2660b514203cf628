using System.Security.Cryptography;
using System.Text;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>The columns of the telemetry table that a tag can fill.</summary>
internal enum TagField
{
    ExpectedMw,
    ActualMw,
    Regulating,
    FrequencyHz,
    Status,
    HslMw,
    LslMw,
    BasePointMw,
    RegulationAwarded,
    NotToExceed,
}

internal static class TagFields
{
    public static bool IsPower(this TagField field) =>
        field is TagField.ExpectedMw or TagField.ActualMw or TagField.HslMw or TagField.LslMw or TagField.BasePointMw;

    public static bool IsNumber(this TagField field) => field.IsPower() || field == TagField.FrequencyHz;

    /// <summary>Without its value there is no sample. The other fields are a sample's conditions.</summary>
    public static bool MakesSample(this TagField field) => field is TagField.ExpectedMw or TagField.ActualMw or TagField.Regulating;
}

/// <summary>What a historian's point means for a Resource. No rule reads it: it says how exports are read.</summary>
internal sealed record Tag(string Name, TagField Field) : Fact
{
    public const string EveryResource = OperatingPeriod.EveryResource;
    public const int UsualHoldSeconds = 60;

    /// <summary>MW, kW or W; null leaves it to the file.</summary>
    public string? Unit { get; init; }

    public decimal? Scale { get; init; }

    public int? HoldSeconds { get; init; }

    /// <summary>The number that stands for no value, before any unit or scale.</summary>
    public decimal? Missing { get; init; }

    /// <summary>Such as <c>1=ON; 2=OFF</c>.</summary>
    public string? States { get; init; }

    /// <summary>When it was recorded. A row has no time, and a QSE sees only the facts of its own periods.</summary>
    public Instant At { get; init; }

    public static string Column(TagField field) => field.Name().Replace('-', '_');

    /// <summary>With its defaults spelled out, and no time.</summary>
    public Tag Plain() => this with { At = default, Scale = Scale ?? 1, HoldSeconds = HoldSeconds ?? UsualHoldSeconds };

    public override string Table() => "tags";

    public override string Key() => $"tag/{Name.ToUpperInvariant()}";

    public override Instant When() => At;

    public override bool SameValuesAs(Fact other) => other is Tag tag && tag.Key() == Key() && Plain() == (tag with { Name = Name }).Plain();

    protected override string Describe(FactStyle style) => $"tag {Name} as {Column(Field)}" + style.Figures(
        ("unit", Unit), ("scale", Scale), ("hold_seconds", HoldSeconds), ("missing", Missing), ("states", States));
}

/// <param name="Resource">A name, or <see cref="Tag.EveryResource"/>.</param>
internal sealed record OwnedTag(string Resource, Tag Tag)
{
    public bool IsShared => Resource == Tag.EveryResource;

    public (string, string) Identity => (Resource.ToUpperInvariant(), Tag.Key());

    /// <summary>Names a whole table by what it says, whatever the order of its rows and whenever they were recorded.</summary>
    public static string VersionOf(IEnumerable<OwnedTag> table)
    {
        var rows = table.Select(row => $"{row.Resource} {row.Tag.Plain().Describe()}".ToUpperInvariant()).Order(StringComparer.Ordinal);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', rows))))[..12];
    }
}
