using System.Diagnostics;
using System.Text;
using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Tests.Harness;

/// <summary>Short ways to write the dates and files of a test.</summary>
internal static class Given
{
    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    /// <summary>Two tables: UNIT_7 of QALPHA, and the Regulation and RRS tests that it passed on 2023-01-10.</summary>
    public static string[] QualifiedUnit =>
        [Resources("UNIT_7,QALPHA,generation,2020-01-01"), Events("UNIT_7,2023-01-10,test-passed,regulation", "UNIT_7,2023-01-10,test-passed,rrs")];

    public static LocalDate Day(string iso) => Typed.Date(iso) ?? throw new FormatException(iso);

    public static YearMonth Month(string iso) => Typed.Month(iso) ?? throw new FormatException(iso);

    public static Instant At(string iso) => Typed.Instant(iso) ?? throw new FormatException(iso);

    /// <summary>The tables as files named 1.csv, 2.csv and so on.</summary>
    public static FactBatch Batch(params IEnumerable<string> tables) => Named(tables.Select((csv, i) => ($"{i + 1}.csv", csv)));

    public static FactBatch Named(IEnumerable<(string Name, string Csv)> files) => FactFiles.Read(
        files.Select(file => Input.Stream(file.Name, () => new MemoryStream(Encoding.UTF8.GetBytes(file.Csv)))), ReadOptions.Default, Cancellation);

    public static string Resources(params string[] rows) => Csv("resource,qse,kind,registered_on", rows);

    public static string Events(params string[] rows) => Csv("resource,at,event,service", rows);

    public static string Hours(params IEnumerable<string> rows) => Csv("resource,operating_day,hour_ending,difference_mw", rows);

    public static string Telemetry(params IEnumerable<string> rows) => Csv("resource,timestamp,expected_mw,actual_mw", rows);

    /// <summary>An RRS deployment that was on its mark at minute 5, and at minute 10 had 120 MW to meet.</summary>
    public static string RrsDeployment(string resource, string at, decimal actualMw) =>
        Csv("resource,service,at,expected_mw_5,actual_mw_5,expected_mw_10,actual_mw_10", [$"{resource},rrs,{at},100,100,120,{actualMw}"]);

    public static string Csv(string header, params IEnumerable<string> rows) => string.Concat(rows.Prepend(header).Select(row => row + "\n"));

    /// <summary>Waits for something that another thread or process does. The limit only keeps a failure from hanging.</summary>
    public static async Task UntilAsync(Func<Task<bool>> condition, string what)
    {
        for (var waited = Stopwatch.StartNew(); !await condition(); await Task.Delay(50, Cancellation))
        {
            Assert.True(waited.Elapsed < TimeSpan.FromMinutes(2), $"Gave up waiting until {what}.");
        }
    }

    public static Task UntilAsync(Func<bool> condition, string what) => UntilAsync(() => Task.FromResult(condition()), what);
}
