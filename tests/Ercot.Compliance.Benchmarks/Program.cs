using Ercot.Compliance.Benchmarks.Dispatch;
using Ercot.Compliance.Benchmarks.Ledger;
using Ercot.Compliance.Benchmarks.Scoring;
using Ercot.Compliance.Benchmarks.Telemetry;
using Ercot.Compliance.Benchmarks.Web;

switch (args)
{
    case ["score", var program]:
        return ScoreBenchmark.Run(program, ScoreBenchmark.StandardRows);
    case ["score-large", var program]:
        return ScoreBenchmark.Run(program, ScoreBenchmark.StandardRows * 10);
    case ["import" or "import-large" or "import-year", var program]:
        using (var imports = new ImportBenchmark(program))
        {
            Action run = args[0] == "import" ? () => imports.BesidePeer(ScoreBenchmark.StandardRows)
                : args[0] == "import-large" ? () => imports.Alone(ScoreBenchmark.StandardRows * 10)
                : imports.AfterAYear;
            run();
        }

        return 0;
    case [DuckDbLoad.Command, var telemetry, var database]:
        DuckDbLoad.Run(telemetry, database);
        return 0;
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
              import PROGRAM         Imports the 10 million beside DuckDB; again; and as a wide and a long export.
              import-large PROGRAM   Imports 100 million.
              import-year PROGRAM    Imports a fleet's first day and its 365th; verifies and backs up that year, and that day.
              storage PROGRAM        Measures what each kind of data takes, and verify, backup and restore.
              ercot-day PROGRAM      Audits and imports a made-up day of SCED rows as large as ERCOT's.
              ledger PROGRAM         Imports hours beside COPY; appends, reports and looks up with one year and ten behind.
              web PROGRAM            Looks up statuses from 16 clients, and loads the fleet page, with 1,000 Resources.
            """);
        return 2;
}
