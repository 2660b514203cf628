namespace Ercot.Compliance.Domain.Calendar;

internal enum SeasonName
{
    Winter,
    Spring,
    Summer,
    Fall,
}

/// <summary>Three months from December, March, June or September, numbered so that the next Season is one more.</summary>
internal readonly record struct Season(int Number)
{
    private const int Months = 3;
    private const int PerYear = 4;

    public SeasonName Name => (SeasonName)(Number % PerYear);

    public LocalDate FirstDay => new LocalDate(Number / PerYear, 1, 1).PlusMonths((Number % PerYear * Months) - 1);

    public LocalDate LastDay => Next.FirstDay.PlusDays(-1);

    public Season Next => new(Number + 1);

    public static Season Containing(LocalDate day) => new((day.Year * PerYear) + (day.Month / Months));

    /// <summary>The Season of that name among the next one, the current one and the two before it.</summary>
    public static Season Near(LocalDate day, SeasonName name) =>
        Enumerable.Range(Containing(day).Number - 2, PerYear).Select(number => new Season(number)).Single(season => season.Name == name);

    public override string ToString() => Name == SeasonName.Winter ? $"Winter {FirstDay.Year}-{LastDay.Year % 100:00}" : $"{Name} {FirstDay.Year}";
}
