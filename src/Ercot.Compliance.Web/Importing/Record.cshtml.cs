using Ercot.Compliance.Import.Catalog;

namespace Ercot.Compliance.Web.Importing;

[ReadBy(Role.Officer)]
internal sealed class RecordPage : FactForm
{
    /// <summary>Nobody types in telemetry.</summary>
    public static IEnumerable<TableInfo> Tables => FactFiles.Tables.Where(table => table.Name != "telemetry");

    public void OnGet()
    {
        var name = Address.Text("table") ?? "events";
        Table = Tables.FirstOrDefault(table => table.Name == name) ?? throw new NotFoundException($"There is no form for a table {name}.");
        Cells["resource"] = Address.Text("resource") ?? "";
    }

    public Task<IActionResult> OnPostAsync()
    {
        OnGet();
        return SendAsync();
    }
}
