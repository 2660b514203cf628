namespace Ercot.Compliance.Domain.Intake;

/// <summary>What a user can do that takes a flag, a parameter or a field, and so is said in each front end's own words.</summary>
internal enum Remedy
{
    /// <summary>Wanted is the rulebook.</summary>
    ChooseRulebook,
    CorrectTheFact,
    CorrectByReissue,

    /// <summary>Wanted is the column that the header may have mistyped.</summary>
    MapMistypedColumn,

    /// <summary>Wanted is the column that this one should be read as.</summary>
    MapThisColumn,
    MapMissingColumn,

    /// <summary>Wanted is the tables that would be recognised.</summary>
    MapToKnownTable,
    StateDateOrder,
    StateDateOrderOrWriteIso,
    StateDayFirst,
    CheckDateOrder,
    StateDecimalMark,

    /// <summary>Wanted and Found are the two marks.</summary>
    KeepDecimalMark,
    StateTimeZone,
    CheckTimeZone,
    NameResource,
    StateQualityScale,

    /// <summary>Items are the tags of a file.</summary>
    FillInTags,

    /// <summary>Wanted is the key of a tag that too many Resources have.</summary>
    WithdrawTagOrNameResource,
}

internal sealed record Advice(Remedy Remedy, string Wanted = "", string Found = "")
{
    public IReadOnlyList<string> Items { get; init; } = [];

    /// <summary>The lines of a tags table with a row for each item, to be filled in.</summary>
    public string TagsTable() => "tag,resource,field" + string.Concat(
        Items.Select(tag => tag.AsSpan().ContainsAny(',', '"') ? $"\n\"{tag.Replace("\"", "\"\"")}\",," : $"\n{tag},,"));

    /// <summary>Its words say all that the statement does, and take its place.</summary>
    public bool Restates => Remedy == Remedy.KeepDecimalMark;
}
