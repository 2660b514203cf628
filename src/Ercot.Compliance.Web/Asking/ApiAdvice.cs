namespace Ercot.Compliance.Web.Asking;

/// <summary>Advice in terms of the API's parameters.</summary>
internal static class ApiAdvice
{
    private const string AsCorrection = "with correct=true and reason=TEXT.";

    public static Phrasing Phrasing { get; } = new(Advise, "map");

    private static string Advise(Advice advice) => advice.Remedy switch
    {
        Remedy.ChooseRulebook => $"Try rulebook={advice.Wanted}.",
        Remedy.CorrectTheFact => $"Expected the same values; to replace them, send it {AsCorrection}",
        Remedy.CorrectByReissue => $"To have the later of the two supersede, send them {AsCorrection}",
        Remedy.MapMistypedColumn => $"If it is, correct it or pass map={advice.Wanted}=NAME; if not, rename it.",
        Remedy.MapThisColumn => $"Pass map={advice.Wanted}=NAME for this column.",
        Remedy.MapMissingColumn => "map=ours=theirs reads a column under another name.",
        Remedy.MapToKnownTable => $"Expected the columns of {advice.Wanted}, or map=ours=theirs for columns with other names.",
        Remedy.StateDateOrder => "Pass dates=day-first or dates=month-first.",
        Remedy.StateDateOrderOrWriteIso => "Write it as 2024-05-31, or send a file with dates=day-first or dates=month-first.",
        Remedy.StateDayFirst => "If the day is first, pass dates=day-first.",
        Remedy.CheckDateOrder => "If day and month are the other way round, see the parameter dates.",
        Remedy.StateDecimalMark => "Pass decimal=point or decimal=comma.",
        Remedy.KeepDecimalMark => $"Expected a decimal {advice.Wanted}, as other numbers in the table or the parameter decimal have it; "
            + $"this has a decimal {advice.Found}.",
        Remedy.StateTimeZone => "Pass the parameter timezone.",
        Remedy.CheckTimeZone => "If the file keeps another clock, such as UTC, name it with the parameter timezone.",
        Remedy.NameResource => "Pass resource=NAME, or map=resource=NAME for a column that has it.",
        Remedy.StateQualityScale => "Pass quality=zero-good or quality=opc-da.",
        Remedy.FillInTags =>
            $"map=ours=theirs reads a column under another name. For tags, fill in this table and send it with the file:\n{advice.TagsTable()}",
        Remedy.WithdrawTagOrNameResource => $"Pass resource=NAME, or withdraw {advice.Wanted} from a Resource whose it is not.",
    };
}
