namespace Ercot.Compliance.Ledger.Changes;

/// <summary>What the ledger already holds under a row's identity.</summary>
internal enum Held
{
    Nothing,
    Same,
    Other,

    /// <summary>The same values, since withdrawn.</summary>
    SameButVoided,
}

internal sealed record TableCount(string Table, long New, long AlreadyThere, long Corrected);

/// <summary>Sorts the rows of one import into new, repeated, corrected and refused, in one way for every table.</summary>
internal sealed class Review(FaultList faults, FaultList warnings, bool correcting, Instant now)
{
    private readonly OrderedDictionary<string, (long New, long AlreadyThere, long Corrected)> counts = [];

    public FaultList Faults => faults;

    public FaultList Warnings => warnings;

    public bool Corrected => counts.Values.Any(count => count.Corrected > 0);

    public bool Correcting => correcting;

    /// <summary>For rows that are sorted on another thread, and later absorbed. It checks no dates.</summary>
    public static Review Apart(bool correcting) => new(new(), new(), correcting, Instant.MaxValue);

    public static Fault Twice(Source source, string resource, string given, Source firstSource, string first) =>
        new(source, null, null, $"{resource} has {given} here, but {first} in {firstSource}. Expected one set of values for one fact.");

    /// <summary>Counts the row, and says whether to record it.</summary>
    /// <param name="describe">The resource, the row, and what is held, in words.</param>
    public bool Admit(string table, Held held, Source source, Func<(string Resource, string Given, string Held)> describe)
    {
        switch (held)
        {
            case Held.Nothing:
                Count(table, fresh: 1);
                return true;
            case Held.Same:
                Count(table, repeats: 1);
                return false;
            case Held.Other or Held.SameButVoided when correcting:
                Count(table, corrected: 1);
                return true;
            case Held.SameButVoided:
                Count(table, repeats: 1);
                warnings.Add(() => new(
                    source, null, null,
                    $"{describe().Resource}: {describe().Given} was withdrawn and stays so. To restore it, import it as a correction."));
                return false;
            default:
                faults.Add(() => new(
                    source, null, null,
                    new($"{describe().Resource} has {describe().Given} here, but the ledger holds {describe().Held}.", Remedy.CorrectTheFact)));
                return false;
        }
    }

    /// <summary>The rows that are to be recorded, of one owner's.</summary>
    public List<Sourced<Fact>> NewFacts(string owner, List<Sourced<Fact>> given, IEnumerable<Fact> held, IEnumerable<Fact> voided)
    {
        List<Sourced<Fact>> admitted = [];
        var standing = given.Count == 0 ? [] : held.ToDictionary(fact => fact.Key());
        foreach (var rows in given.GroupBy(row => row.Value.Key()))
        {
            var (fact, source) = rows.First();
            var table = fact.Table() ?? throw new ArgumentException($"No row gives {fact.Key()}.", nameof(given));
            foreach (var other in rows.Skip(1))
            {
                if (other.Value.SameValuesAs(fact))
                {
                    Count(table, repeats: 1);
                }
                else
                {
                    faults.Add(Twice(other.Source, owner, $"[{other.Value.Describe()}]", source, $"[{fact.Describe()}]"));
                }
            }

            var state = standing.TryGetValue(rows.Key, out var recorded) ? (recorded.SameValuesAs(fact) ? Held.Same : Held.Other)
                : voided.Any(fact.SameValuesAs) ? Held.SameButVoided
                : Held.Nothing;
            if (Admit(table, state, source, () => (owner, $"[{fact.Describe()}]", $"[{recorded?.Describe()}]")))
            {
                admitted.Add(rows.First());
            }
        }

        return admitted;
    }

    public void Count(string table, long fresh = 0, long repeats = 0, long corrected = 0)
    {
        var count = counts.GetValueOrDefault(table);
        counts[table] = (count.New + fresh, count.AlreadyThere + repeats, count.Corrected + corrected);
    }

    public void Absorb(Review other)
    {
        faults.AddAll(other.Faults);
        warnings.AddAll(other.Warnings);
        other.Counts().ForEach(count => Count(count.Table, count.New, count.AlreadyThere, count.Corrected));
    }

    /// <summary>Odd dates are recorded all the same, but are often typing errors.</summary>
    public void CheckDate(Registration? registration, Instant at, Source source)
    {
        if (registration is not null && at < registration.RegisteredOn.Start())
        {
            warnings.Add(
                new Fault(source, null, null, $"{at.Clock()} is before {registration.Name} was registered, on {registration.RegisteredOn.Iso()}."));
        }
        else if (at > now)
        {
            warnings.Add(new Fault(source, null, null, $"{at.Clock()} is in the future; it has no effect until then."));
        }
    }

    public List<TableCount> Counts() =>
        [.. counts.Select(pair => new TableCount(pair.Key, pair.Value.New, pair.Value.AlreadyThere, pair.Value.Corrected))];
}
