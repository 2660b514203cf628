using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Disclosures;

internal static class Disclosed
{
    public static List<DisclosedDay> Days(params IEnumerable<string> files) =>
        FactFiles.Read(files.Select(file => Upload(Utf8(file))), ReadOptions.Default, Token).Days();

    public static List<DisclosedDay> Days(this FactBatch batch)
    {
        Assert.Empty(batch.Faults.Lines());
        return batch.Disclosures.Settle().Days;
    }

    /// <summary>Each known product with its most, as "rrs 5".</summary>
    public static string Held(this DisclosedDay day) =>
        string.Join(", ", day.Holdings.Select(holding => $"{holding.Product.Name()} {Say.Number(holding.MostMw)}"));
}
