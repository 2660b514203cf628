using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Metering;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>A Resource's planned days, as its import takes them under the writer's lock.</summary>
/// <param name="days">In order.</param>
internal sealed class TelemetryImport(List<DayImport> days, Dictionary<string, string> tagsVersions)
{
    public List<FiledScore> Scores { get; } = [.. days.SelectMany(day => day.Scores)];

    public List<OperatingHour> Unscored { get; } = [.. days.SelectMany(day => day.Unscored)];

    public List<ChangedDay> ChangedDays() =>
        [.. from day in days where day.Intervals is not null select new ChangedDay(day.Intervals!, day.Standing)];

    public void Append(Commit commit, Review review)
    {
        foreach (var day in days)
        {
            review.Absorb(day.Review);
            day.Events.ForEach(named => commit.Append(day.Stream, named with { TagsVersion = tagsVersions.GetValueOrDefault(named.File) }));
        }
    }
}
