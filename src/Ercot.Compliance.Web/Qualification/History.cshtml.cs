using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Web.Qualification;

internal sealed class HistoryPage : LedgerPage
{
    private const string AllKinds = "all";

    public static Filter[] Filters { get; } =
    [
        new("kind", "Entries")
        {
            Choices =
            [
                ("", Show.Words(EntryKind.Disqualified)),
                (AllKinds, "All"),
                .. Enum.GetValues<EntryKind>().Except([EntryKind.Disqualified]).Select(kind => (kind.Name(), Show.Words(kind))),
            ],
        },
        Filter.Qse,
        Filter.Service,
        Filter.Of<Reason>("reason", "Reason"),
        Filter.From,
        new("to", "To", "date"),
    ];

    public Paged<HistoryEntry> Entries { get; private set; } = null!;

    public async Task OnGetAsync() => Entries = Paging.Of(Address, (await LoadAsync()).AsEnumerable().Reverse());

    public async Task<IActionResult> OnGetExportAsync() => Download.Csv("history", FlatTable.Of(await LoadAsync()));

    private async Task<List<HistoryEntry>> LoadAsync()
    {
        EntryKind[] kinds = Address.Text("kind") == AllKinds ? [] : [Address.Choice<EntryKind>("kind") ?? EntryKind.Disqualified];
        var end = Address.Date("to")?.End() ?? Instant.MaxValue;
        var entries = await Visit.Scope.ListAsync((view, question) =>
            view.HistoryAsync(question, kinds, Address.Choice<Reason>("reason"), Cancellation));
        return entries.FindAll(entry => entry.At < end);
    }
}
