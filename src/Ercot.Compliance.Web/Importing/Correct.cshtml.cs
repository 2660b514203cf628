using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Regulation;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Ledger.Resources;

namespace Ercot.Compliance.Web.Importing;

[ReadBy(Role.Officer)]
internal sealed class CorrectPage : FactForm
{
    public string ResourceName { get; private set; } = "";

    /// <summary>The fact as it stands, in words.</summary>
    public string Standing { get; private set; } = "";

    public async Task OnGetAsync()
    {
        var (resource, key) = (await Visit.Scope.ResourceAsync(), Address.Text("key") ?? "");
        if (HourLog.FromKey(key) is { } hour && (await resource.HoursAsync(hour.OperatingDay)).Find(row => row.Start == hour.Start) is { } score)
        {
            Start(resource.Name, RegulationHoursTable.RowOf(resource.Name, hour, score.DifferenceMw), score.Current.InWords);
        }
        else if (resource.Resource.Record.Facts.FirstOrDefault(fact => fact.Key() == key) is { } fact
            && KnownTables.RowOf(resource.Name, fact) is { } row)
        {
            Start(resource.Name, row, fact.InWords());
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

    private void Start(string resource, FactRow row, string standing)
    {
        Table = FactFiles.Tables.Single(table => table.Name == row.Table);
        (ResourceName, Standing, Cells, Fixed) = (resource, standing, row.Cells, row.Identity);
    }
}
