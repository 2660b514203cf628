namespace Ercot.Compliance.Web.Asking;

/// <summary>Advice in terms of the pages' fields.</summary>
internal static class PageAdvice
{
    private const string AsCorrection = $"fill in “{Controls.Reason}” on the Upload page";

    public static Phrasing Phrasing { get; } = new(Advise, Controls.Map);

    private static string Advise(Advice advice) => advice.Remedy switch
    {
        Remedy.ChooseRulebook => $"Go back, and choose {advice.Wanted} as the “Rulebook”.",
        Remedy.CorrectTheFact => $"Expected the same values; to replace them, {AsCorrection}, or choose Correct beside the fact.",
        Remedy.CorrectByReissue => $"To have the later of the two supersede, {AsCorrection}.",
        Remedy.MapMistypedColumn => $"If it is, correct it or put {advice.Wanted}=NAME in “{Controls.Map}”; if not, rename it.",
        Remedy.MapThisColumn => $"Put {advice.Wanted}=NAME in “{Controls.Map}” for this column.",
        Remedy.MapMissingColumn => $"To read a column under another name, put ours=theirs in “{Controls.Map}”.",
        Remedy.MapToKnownTable => $"Expected the columns of {advice.Wanted}, or ours=theirs in “{Controls.Map}” for columns with other names.",
        Remedy.StateDateOrder => $"Choose the “{Controls.Dates}”.",
        Remedy.StateDateOrderOrWriteIso => $"Write it as 2024-05-31, or choose the “{Controls.Dates}” on the Upload page.",
        Remedy.StateDayFirst => $"If the day is first, choose day-first as the “{Controls.Dates}”.",
        Remedy.CheckDateOrder => $"If day and month are the other way round, see “{Controls.Dates}” on the Upload page.",
        Remedy.StateDecimalMark => $"Choose the “{Controls.Decimal}”.",
        Remedy.KeepDecimalMark => $"Expected a decimal {advice.Wanted}, as other numbers in the table or the “{Controls.Decimal}” have it; "
            + $"this has a decimal {advice.Found}.",
        Remedy.StateTimeZone => $"Fill in the “{Controls.TimeZone}”.",
        Remedy.CheckTimeZone => $"If the file keeps another clock, such as UTC, name it as the “{Controls.TimeZone}” on the Upload page.",
        Remedy.NameResource => $"Fill in the “{Controls.Resource}”, or put resource=NAME in “{Controls.Map}” for a column that has it.",
        Remedy.StateQualityScale => $"Choose the “{Controls.Quality}”.",
        Remedy.FillInTags => $"To read a column under another name, put ours=theirs in “{Controls.Map}”. "
            + $"For tags, fill in this table and upload it with the file:\n{advice.TagsTable()}",
        Remedy.WithdrawTagOrNameResource => $"Fill in the “{Controls.Resource}”, or choose Withdraw beside the tag among a wrong Resource's facts.",
    };
}
