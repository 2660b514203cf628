using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Ledger.Queries;

/// <summary>The day and the filters that every query shares. A null filter lets everything through.</summary>
internal sealed record Question(LocalDate AsOf)
{
    public string? Resource { get; init; }

    public string? Qse { get; init; }

    public Service? Service { get; init; }

    /// <summary>The first day of entries wanted.</summary>
    public LocalDate? From { get; init; }

    public IEnumerable<Service> ServicesOf(params IEnumerable<Domain.Rulebooks.Rulebook> rulebooks) =>
        rulebooks.SelectMany(rulebook => rulebook.Services).Distinct().Where(service => (Service ?? service) == service).ToList()
            is { Count: > 0 } services
            ? services
            : throw new RefusedException(
                new Message($"{Service?.Title()} is not a service under {rulebooks.First().Name}.", Remedy.ChooseRulebook, "nodal-2026"));

    public static bool Fits(string? filter, string? name) => filter is null || string.Equals(filter, name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Entries belong to the QSE of their own instant, not to today's.</summary>
    public IEnumerable<Entry> Pick(IEnumerable<Entry> entries) => entries.AsOf(AsOf)
        .Where(entry => Fits(Qse, entry.Qse) && (Service ?? entry.Service) == entry.Service && (From is not { } from || entry.At >= from.Start()));
}
