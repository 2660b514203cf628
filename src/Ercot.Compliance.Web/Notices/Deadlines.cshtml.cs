using Ercot.Compliance.Domain.Deadlines;

namespace Ercot.Compliance.Web.Notices;

internal sealed class DeadlinesPage : LedgerPage
{
    public Paged<Deadline> Deadlines { get; private set; } = null!;

    public async Task OnGetAsync() => Deadlines = Paging.Of(Address, await Visit.DueAsync());

    public async Task<IActionResult> OnGetCalendarAsync() => await Visit.CalendarAsync();
}
