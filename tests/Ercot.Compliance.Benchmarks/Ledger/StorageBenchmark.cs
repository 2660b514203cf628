using Ercot.Compliance.Benchmarks.Dispatch;
using Ercot.Compliance.Benchmarks.Telemetry;
using Ercot.Compliance.Benchmarks.Timing;

namespace Ercot.Compliance.Benchmarks.Ledger;

/// <summary>What each kind of data adds to a ledger, and how long it takes to record, to check and to move. Each step runs once.</summary>
internal static class StorageBenchmark
{
    private const int Year = 2025;

    private const long SamplesPerDay = 21_600;

    public static int Run(string program)
    {
        using var folder = new ScratchFolder();
        var (data, backup) = (folder["data"], folder["ledger.gz"]);
        var registrations = folder.Write("plants.csv", TelemetryFile.Registrations);
        TimedProcess.Run(program, ["import", registrations, .. FleetFiles.WriteTests(name => folder[name], Year, Year), "--data", data]);
        FleetFiles.WriteHours(folder["hours.csv"], new(Year, 1, 1), new LocalDate(Year, 12, 31));
        new TelemetryFile(SamplesPerDay) { Start = new(Year, 4, 1) }.Write(folder["telemetry.csv"], interleaved: false);
        ScedDayZip.Write(folder["day.zip"]);

        Console.WriteLine("| Step | Time | Memory | Adds to the database |\n| --- | --- | --- | --- |");
        var bytes = OwnServer.DatabaseBytes(data);
        Step($"A year of hours, {FleetFiles.Resources:N0} Resources", "import", folder["hours.csv"]);
        Step($"{FleetFiles.Resources * 12:N0} deployments", "import", FleetFiles.WriteDeployments(folder["deployments.csv"], Year, Year));
        Step($"A day of four-second telemetry, {TelemetryFile.Resources} Resources", "import", folder["telemetry.csv"]);
        Step("Issuing a month's report to 50 QSEs", "report", $"{Year}-12", "--issue");
        Step($"A day of ERCOT's SCED files, {ScedDayZip.Resources:N0} Resources, which also registers them", "import", folder["day.zip"]);
        Step("`verify`", "verify");
        Step("`backup`", "backup", backup);
        var restore = TimedProcess.Run(program, "restore", backup, "--data", folder["restored"]);
        Console.WriteLine($"| `restore` | {restore.Seconds:0.0} s | {restore.PeakBytes / 1_000_000} MB | |");
        Console.WriteLine($"\nThe database has {bytes / 1_000_000} MB, and its backup {new FileInfo(backup).Length / 1_000_000} MB.");
        return 0;

        void Step(string work, params string[] arguments)
        {
            var (timed, before) = (TimedProcess.Run(program, [.. arguments, "--data", data]), bytes);
            bytes = OwnServer.DatabaseBytes(data);
            Console.WriteLine($"| {work} | {timed.Seconds:0.0} s | {timed.PeakBytes / 1_000_000} MB | {(bytes - before) / 1e6:0.0} MB |");
        }
    }
}
