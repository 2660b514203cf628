using System.Collections.Immutable;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Web.Fleet;

/// <summary>The whole market on one day at one ledger position.</summary>
/// <param name="Rows">By stream.</param>
/// <param name="Versions">Of the projections that the rows were made from, by stream.</param>
internal sealed record FleetDay(
    Stamp LastCommit, LocalDate Day, ImmutableSortedDictionary<string, FleetRow> Rows, IReadOnlyDictionary<string, string> Versions)
{
    public static FleetDay None { get; } = new(
        Stamp.NotRecorded, default, ImmutableSortedDictionary.Create<string, FleetRow>(StringComparer.Ordinal), new Dictionary<string, string>());

    /// <summary>Every QSE that has represented a Resource.</summary>
    public IReadOnlyList<string> Qses => field ??= Rows.Values
        .SelectMany(row => row.Resource.Record.Events(EventName.QseChanged).Select(change => change.Qse!).Append(row.Resource.Registration.Qse))
        .Distinct(StringComparer.OrdinalIgnoreCase)
        .Order(StringComparer.OrdinalIgnoreCase)
        .ToList();

    public FleetRow? Find(string resource) => Rows.GetValueOrDefault(StreamKeys.Resource(resource));

    /// <summary>The question may be of any day: another than this is judged from the facts in memory, and not kept.</summary>
    public List<FleetRow> Pick(Question question)
    {
        if (question.Resource is { } name)
        {
            return Find(name) is { } found ? [found.For(question)] : [];
        }

        var rows = Rows.Values.Where(row => question.Qse is null || row.Resource.PeriodsUnder(question.Qse).Any()).ToList();
        return question.AsOf == Day ? rows.ConvertAll(row => row.For(question)) : [.. rows.AsParallel().AsOrdered().Select(row => row.For(question))];
    }
}
