using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Ledger.Resources;

namespace Ercot.Compliance.Web.Importing;

[ReadBy(Role.Officer)]
internal sealed class CorrectPage : FactForm
{
    public override IReadOnlyCollection<string> Fixed { get; } =
        ["resource", "at", "event", "service", "operating_day", "hour_ending", "repeated_hour", "from_mw"];

    /// <summary>The fact as it stands, in words.</summary>
    public string Standing { get; private set; } = "";

    public async Task OnGetAsync()
    {
        var (resource, key) = (await Visit.Scope.ResourceAsync(), Address.Text("key") ?? "");
        if (HourLog.FromKey(key) is { } hour && (await resource.HoursAsync(hour.OperatingDay)).Find(row => row.Start == hour.Start) is { } score)
        {
            (Table, Standing) = (FactFiles.Tables.Single(table => table.Name == "regulation-hours"), score.Current.InWords);
            Cells = new()
            {
                ["resource"] = resource.Name,
                ["operating_day"] = hour.OperatingDay.Iso(),
                ["hour_ending"] = $"{hour.HourEnding}",
                ["repeated_hour"] = hour.Repeated ? "Y" : "N",
                ["difference_mw"] = Say.Number(score.DifferenceMw),
            };
        }
        else if (resource.Resource.Record.Facts.FirstOrDefault(fact => fact.Key() == key) is { } fact && FactCells.Of(resource.Name, fact) is { } row)
        {
            ((Table, Cells), Standing) = (row, fact.InWords());
        }
        else
        {
            throw new NotFoundException($"{resource.Name} has no such fact to correct. Choose Correct beside one on its page of facts.");
        }
    }

    public async Task<IActionResult> OnPostAsync()
    {
        await OnGetAsync();
        return await SendAsync();
    }
}
