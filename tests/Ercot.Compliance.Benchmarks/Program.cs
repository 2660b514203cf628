using Ercot.Compliance.Benchmarks.Dispatch;
using Ercot.Compliance.Benchmarks.Ledger;
using Ercot.Compliance.Benchmarks.Scoring;
using Ercot.Compliance.Benchmarks.Web;

switch (args)
{
    case ["score", var program]:
        return ScoreBenchmark.Run(program, ScoreBenchmark.StandardRows);
    case ["score-large", var program]:
        return ScoreBenchmark.Run(program, ScoreBenchmark.StandardRows * 10);
    case ["storage", var program]:
        return StorageBenchmark.Run(program);
    case ["ercot-day", var program]:
        return ErcotDayBenchmark.Run(program);
    case ["ledger", var program]:
        return LedgerBenchmark.Run(program);
    case ["web", var program]:
        return await WebBenchmark.RunAsync(program);
    case [DuckDbScores.Command, var telemetry]:
        DuckDbScores.Write(telemetry, Console.OpenStandardOutput());
        return 0;
    default:
        Console.Error.WriteLine("""
            Times the built program beside its peers. PROGRAM is its executable or its .dll.

              score PROGRAM          Scores 10 million telemetry rows of 200 Resources beside DuckDB.
              score-large PROGRAM    The same with 100 million, which needs 11 GB of disk.
              storage PROGRAM        Measures what each kind of data takes, and verify, backup and restore.
              ercot-day PROGRAM      Audits and imports a made-up day of SCED rows as large as ERCOT's.
              ledger PROGRAM         Imports hours beside COPY; appends, reports and looks up with one year and ten behind.
              web PROGRAM            Looks up statuses from 16 clients, and loads the fleet page, with 1,000 Resources.
            """);
        return 2;
}
