using System.Text;
using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Fixtures;

/// <summary>Reads made-up files, and writes what was read as lines that are easy to compare.</summary>
internal static class Reading
{
    public const string Hours = "resource,operating_day,hour_ending,difference_mw\n";
    public const string Samples = "resource,timestamp,expected_mw,actual_mw\n";
    public const string Events = "resource,at,event,service,note\n";

    public static string SampleFolder { get; } = Path.Combine(AppContext.BaseDirectory, "samples");

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    /// <summary>Shows advice by its name, since its words are a front end's.</summary>
    public static Phrasing Naming { get; } = new(advice => $"{advice.Remedy}({advice.Wanted})", "map");

    public static IReadOnlyList<string> Lines(this FaultList faults) => Naming.Lines(faults);

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static Input Upload(byte[] bytes, string name = "file.csv") => Input.Stream(name, () => new MemoryStream(bytes));

    public static FactBatch Read(string text, ReadOptions? options = null) => Read(Utf8(text), options);

    public static FactBatch Read(byte[] bytes, ReadOptions? options = null) => Read(Upload(bytes), options);

    public static FactBatch Read(Input input, ReadOptions? options = null) => FactFiles.Read([input], options ?? ReadOptions.Default, Token);

    /// <summary>Everything in a batch that has no faults, whatever order it was read in.</summary>
    public static string[] Contents(this FactBatch batch)
    {
        Assert.Empty(batch.Faults.Lines());
        return
        [
            .. batch.Resources.SelectMany(resource => resource.Facts.Select(fact => $"{fact.Value.Key()} {fact.Value.Describe()}")
                    .Concat(resource.Hours.Values.SelectMany(hours => hours).Select(hour => $"{hour.Hour}: {Say.Number(hour.DifferenceMw)}"))
                    .Concat(resource.Rows().Select(row => row.Sample).Select(sample =>
                        $"{sample.At.Iso()} {Say.Number(sample.ExpectedMw)} {Say.Number(sample.ActualMw)}{(sample.Regulating ? "" : " off")}"))
                    .Select(line => $"{resource.Name} {line}"))
                .Concat(batch.Contacts.Select(contact => contact.Value.ToString()))
                .Order(StringComparer.Ordinal),
        ];
    }

    /// <summary>Its samples, day by day in the order in which they were read.</summary>
    public static List<MeteredSample> Rows(this ResourceBatch resource) => [.. resource.Days().SelectMany(day => day.Rows())];

    public static T Only<T>(this FactBatch batch) where T : Fact
    {
        Assert.Empty(batch.Faults.Lines());
        return Assert.IsType<T>(Assert.Single(Assert.Single(batch.Resources).Facts).Value);
    }

    /// <summary>The batch's one fault, as the user sees it.</summary>
    public static string Refusal(this FactBatch batch) => Assert.Single(batch.Faults.Lines());
}
