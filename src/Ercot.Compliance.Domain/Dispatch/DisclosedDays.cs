using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Intake;
using DayKey = (Ercot.Compliance.Domain.Dispatch.Disclosure Disclosure, string Name, NodaTime.LocalDate Day);

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>The days that one import or audit has read. Names must come in one letter case.</summary>
internal sealed class DisclosedDays
{
    private readonly Dictionary<DayKey, DayTally> tallies = [];
    private readonly OrderedDictionary<(string File, Disclosure Disclosure, LocalDate Day), Edition> editions = [];
    private readonly Dictionary<(string, string), (bool Same, bool Corrects)> namesakes = [];
    private (List<DisclosedDay>, List<Reissue>)? settled;

    /// <summary>Told of each SCED row once, for the tables that are by run and so are not kept.</summary>
    public Action<ScedRow>? Observer { get; set; }

    public Admission Add(ScedRow row)
    {
        var admission = Add(
            (Disclosure.ErcotSced, row.Resource, row.OperatingDay), row.Source, row, static (tally, own) => ((ScedDayTally)tally).Add(own));
        if (admission == Admission.New)
        {
            Observer?.Invoke(row);
        }

        return admission;
    }

    public Admission Add(Disclosure disclosure, string name, OperatingHour hour, HourlyRow row) =>
        Add((disclosure, name, hour.OperatingDay), row.Source, (hour, row), static (tally, own) => ((HourlyDayTally)tally).Add(own.hour, own.row));

    /// <summary>Packs the runs read so far. A later file seldom adds to their days.</summary>
    public void EndFile()
    {
        foreach (var tally in tallies.Values.Concat(editions.Values.SelectMany(edition => edition.Tallies.Values)).OfType<ScedDayTally>())
        {
            tally.Pack();
        }
    }

    /// <summary>The days, with each reissue in the place of its original. It lets go of the runs, so it comes after the last row.</summary>
    public (List<DisclosedDay> Days, List<Reissue> Reissues) Settle() => settled ??= Summarise();

    private (List<DisclosedDay> Days, List<Reissue> Reissues) Summarise()
    {
        var days = tallies.ToDictionary(pair => pair.Key, pair => pair.Value.Summarise());
        List<Reissue> reissues = [];
        foreach (var ((file, disclosure, operatingDay), edition) in editions)
        {
            var later = edition.Tallies.ToDictionary(pair => pair.Key, pair => pair.Value.Summarise());
            if (edition.IsCorrected)
            {
                var own = days.Keys.Where(key => (key.Disclosure, key.Day) == (disclosure, operatingDay) && days[key].Source.File == file).ToList();
                if (own.Count > 0 || later.Any(pair => days.GetValueOrDefault(pair.Key)?.HasRowsOf(pair.Value) != true))
                {
                    reissues.Add(new(edition.First, file, operatingDay, own.ConvertAll(key => key.Name)));
                    own.ForEach(key => days.Remove(key));
                }

                continue;
            }

            var originals = later.Keys.Select(key => days.GetValueOrDefault(key)?.Source.File).Append(edition.First).ToHashSet();
            var dropped = days.Keys.Where(key => (key.Disclosure, key.Day) == (disclosure, operatingDay) && !later.ContainsKey(key)
                && originals.Contains(days[key].Source.File)).ToList();

            // Otherwise the two files are a repeat, or parts of one day.
            if (edition.Contradicts || (dropped.Count > 0 && later.All(pair => days.GetValueOrDefault(pair.Key)?.Rows == pair.Value.Rows)))
            {
                reissues.Add(new(file, edition.First, operatingDay, dropped.ConvertAll(key => key.Name)));
                dropped.ForEach(key => days.Remove(key));
                later.ToList().ForEach(pair => days[pair.Key] = pair.Value);
            }
        }

        tallies.Clear();
        editions.Clear();
        return ([.. days.Values.OrderBy(day => day.OperatingDay).ThenBy(day => day.Disclosure)], reissues);
    }

    private static DayTally TallyIn(Dictionary<DayKey, DayTally> tallies, DayKey key, Source source) =>
        tallies.TryGetValue(key, out var tally) ? tally : tallies[key] = key.Disclosure == Disclosure.ErcotSced
            ? new ScedDayTally(key.Name, key.Day, source)
            : new HourlyDayTally(key.Disclosure, key.Name, key.Day, source);

    /// <summary>A second file of one name is also tallied by itself, in case it proves to be a reissue.</summary>
    private Admission Add<TRow>(DayKey key, Source source, TRow row, Func<DayTally, TRow, Admission> add)
    {
        var tally = TallyIn(tallies, key, source);
        var first = tally.FirstRow.File;
        if (first == source.File || Compare(first, source.File) is not (true, var corrects))
        {
            return add(tally, row);
        }

        var edition = editions.TryGetValue((source.File, key.Disclosure, key.Day), out var known) ? known
            : editions[(source.File, key.Disclosure, key.Day)] = new(first, corrects);
        var admission = corrects ? Admission.Repeat : add(tally, row);
        edition.Contradicts |= admission == Admission.Conflict;
        return add(TallyIn(edition.Tallies, key, source), row) == Admission.Conflict ? Admission.Conflict
            : admission == Admission.New ? Admission.New
            : Admission.Repeat;
    }

    private (bool Same, bool Corrects) Compare(string file, string other) => namesakes.TryGetValue((file, other), out var known)
        ? known
        : namesakes[(file, other)] = (Reissue.SameName(file, other), Reissue.Corrects(file, other));

    /// <param name="IsCorrected">The file that came first is ERCOT's correction of this one, and stands.</param>
    private sealed record Edition(string First, bool IsCorrected)
    {
        public Dictionary<DayKey, DayTally> Tallies { get; } = [];

        public bool Contradicts { get; set; }
    }
}
