using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Exports;

/// <summary>Reads an export of the Resource A, whose tags are SP and MW unless a test says otherwise.</summary>
internal static class Exported
{
    public const string TagsHeader = "tag,resource,field,unit,scale,hold_seconds,missing,states\n";
    public const string UsualTags = "SP,A,expected_mw\nMW,A,actual_mw\n";

    public static FactBatch Export(string text, string tags = UsualTags, ReadOptions? options = null) => Export(Utf8(text), tags, options);

    public static FactBatch Export(byte[] file, string tags = UsualTags, ReadOptions? options = null) =>
        FactFiles.Read([Upload(file), Upload(Utf8(TagsHeader + tags), "tags.csv")], options ?? ReadOptions.Default, Token);

    public static List<MeteredSample> SamplesOf(this FactBatch batch, string resource = "A")
    {
        Assert.Empty(batch.Faults.Lines());
        return batch.Resources.Single(part => part.Name == resource).Rows();
    }

    /// <summary>As "Central time, set point, output".</summary>
    public static string[] Figures(this FactBatch batch) =>
        [.. batch.SamplesOf().Select(row => $"{row.At.Iso()[11..^6]} {Say.Number(row.Sample.ExpectedMw)} {Say.Number(row.Sample.ActualMw)}")];
}
