using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Cli.Demo;

/// <summary>The demo's tour. Every figure in it is read back from the ledger.</summary>
internal static class DemoText
{
    public static void Write(
        TextWriter writer, DemoTour tour, Recording recording, List<ServiceStatus> status, List<HistoryEntry> history, LocalDate today, string folder)
    {
        writer.WriteLine(TextTable.Wrap(
            $"A made-up fleet of {status.DistinctBy(row => row.Resource).Count()} Resources in {status.DistinctBy(row => row.Qse).Count()} QSEs, "
            + $"from {history[0].At.Day().Iso()} to {today.Iso()}. Its files are in {Path.Combine(folder, "files")}, and the "
            + $"{recording.Deliveries.Count} notices of its recent entries in {Path.Combine(folder, "notices")}.") + "\n");
        TextTable.Write(writer, Table.Of(recording.Tables, ("Imported", count => count.Table), ("Rows", count => count.New)));

        writer.WriteLine($"\nThe rules made {history.Count} entries of them. Today:\n");
        TextTable.Write(writer, Table.Of(
            status.Select(row => row.Service).Distinct(),
            [("Service", service => service), .. Enum.GetValues<State>().Reverse().Select(state =>
                (state.Name(), (Func<Service, object?>)(service => status.Count(row => row.Service == service && row.State == state))))]));

        writer.WriteLine("\nWorth a look:\n");
        TextTable.Write(writer, Table.Of(
            tour.Highlights, ("Resource", row => row.Resource), ("Service", row => row.Service), ("Story", row => row.Story)));

        var latest = history.Last(entry => entry.Kind == EntryKind.Disqualified);
        writer.WriteLine($"\nThe latest disqualification: {latest.Resource} {latest.Service.Title()}, {latest.At.Clock()}");
        writer.WriteLine(TextTable.Wrap($"{latest.Explanation} [{latest.Rule}]", 2));
        writer.WriteLine("\nTry these (in a checkout, ops/run stands for ercot-compliance):\n");
        foreach (var command in tour.Commands(today.ToYearMonth().PlusMonths(-1).Iso(), $"{latest.Resource} --service {latest.Service.Name()}"))
        {
            writer.WriteLine($"  ercot-compliance {command}");
        }
    }
}
