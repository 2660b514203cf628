namespace Ercot.Compliance.Cli.Shell;

/// <summary>Advice in terms of flags.</summary>
internal static class FlagAdvice
{
    private const string AsCorrection = "as a correction (--correct --reason TEXT).";

    /// <summary>Whoever can run the program can read the whole ledger.</summary>
    public static Phrasing Phrasing { get; } = new(Advise, "--map") { SuggestsNames = true };

    private static string Advise(Advice advice) => advice.Remedy switch
    {
        Remedy.ChooseRulebook => $"Try --rulebook {advice.Wanted}.",
        Remedy.CorrectTheFact => $"Expected the same values; to replace them, import it {AsCorrection}",
        Remedy.CorrectByReissue => $"To have the later of the two supersede, import them {AsCorrection}",
        Remedy.MapMistypedColumn => $"If it is, correct it or pass --map {advice.Wanted}=NAME; if not, rename it.",
        Remedy.MapThisColumn => $"Pass --map {advice.Wanted}=NAME for this column.",
        Remedy.MapMissingColumn => "--map ours=theirs reads a column under another name.",
        Remedy.MapToKnownTable => $"Expected the columns of {advice.Wanted}, or --map ours=theirs for columns with other names.",
        Remedy.StateDateOrder => "Pass --dates day-first or --dates month-first.",
        Remedy.StateDateOrderOrWriteIso => "Pass --dates day-first or --dates month-first, or write it as 2024-05-31.",
        Remedy.StateDayFirst => "If the day is first, pass --dates day-first.",
        Remedy.CheckDateOrder => "If day and month are the other way round, see --dates.",
        Remedy.StateDecimalMark => "Pass --decimal point or --decimal comma.",
        Remedy.KeepDecimalMark =>
            $"Expected a decimal {advice.Wanted}, as other numbers in the table or --decimal have it; this has a decimal {advice.Found}.",
        Remedy.StateTimeZone => "Pass --timezone.",
        Remedy.CheckTimeZone => "If the file keeps another clock, such as UTC, name it with --timezone.",
        Remedy.NameResource => "Pass --resource NAME, or --map resource=NAME for a column that has it.",
        Remedy.StateQualityScale => "Pass --quality zero-good or --quality opc-da.",
        Remedy.FillInTags =>
            $"--map ours=theirs reads a column under another name. For tags, fill in this table and give it beside the file:\n{advice.TagsTable()}",
        Remedy.WithdrawTagOrNameResource => $"Pass --resource NAME, or withdraw a row that is wrong: void RESOURCE {advice.Wanted}",
    };
}
