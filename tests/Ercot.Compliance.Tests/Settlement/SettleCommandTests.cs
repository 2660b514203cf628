using System.Text.Json;

namespace Ercot.Compliance.Tests.Settlement;

public sealed class SettleCommandTests
{
    private static readonly string Samples = Path.Combine(AppContext.BaseDirectory, "samples", "settlement");

    [Fact]
    public async Task The_emergency_sample_is_settled_without_a_database_and_compared_with_ERCOT()
    {
        using var user = new CliUser();

        var statement = (await user.RunAsync("settle", "emergency", Samples, "--format", "json")).Json;

        Assert.Equal([-126.09m, -192.50m, 0], Figures(statement, "payments", "emreamt"));
        Assert.Equal([0, -42.25m, 0], Figures(statement, "payments", "difference"));
        Assert.Equal([31.52m, 94.57m, 57.75m, 134.75m, 0, 0], Figures(statement, "charges", "laemreamt"));
        Assert.Matches(@"UNIT_7 +28\.6364 +22\.0 +45\.8333", (await user.RunAsync("settle", "emergency", Samples)).Output);
        Assert.False(Directory.Exists(user.Data));
    }

    [Fact]
    public async Task The_RUC_sample_is_settled_with_its_late_trade_left_out()
    {
        using var user = new CliUser();

        var statement = (await user.RunAsync("settle", "ruc", Samples, "--format", "json")).Json;

        Assert.Equal([40, 10, 0], Figures(statement, "shortfalls", "rucsf"));
        Assert.Equal([0.8m, 0.2m, 0], Figures(statement, "shortfalls", "rucsfrs"));
        Assert.Equal([12.5m], Figures(statement, "late_trades", "mw"));
        Assert.Matches("T3 +capacity", (await user.RunAsync("settle", "ruc", Samples)).Output);
    }

    [Fact]
    public async Task Inconsistent_input_is_refused_with_its_file_and_line()
    {
        using var user = new CliUser();

        var ran = await user.TryAsync("settle", "emergency", Path.Combine(Samples, "emergency", "emergency-intervals.csv"));

        Assert.Equal((1, ""), (ran.ExitCode, ran.Output));
        Assert.Contains("emergency-intervals.csv, line 2", ran.Error);
    }

    [Fact]
    public void Importing_a_folder_passes_over_its_settlement_tables()
    {
        var batch = Import.Catalog.FactFiles.Read([Import.Sources.Input.Path(Samples)], Import.Sources.ReadOptions.Default, Cancellation);

        Assert.Equal((0, 0, 0), (batch.Faults.Count, batch.Warnings.Count, batch.Files.Count));
    }

    private static IEnumerable<decimal> Figures(JsonElement statement, string list, string field) =>
        statement.GetProperty(list).EnumerateArray().Select(row => row.GetProperty(field).GetDecimal());
}
