using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using Ercot.Compliance.Web.Api;
using Ercot.Compliance.Web.Asking;

namespace Ercot.Compliance.Web.Tests.Pages;

public sealed class WordingTests
{
    [Fact]
    public void Every_message_that_names_a_flag_has_words_for_the_api_and_the_pages()
    {
        var flag = new Regex($@"--({string.Join('|', Takes.Descriptions.Keys).Replace('_', '-')})\b.*");
        Type[] layers = [typeof(Fault), typeof(Import.Catalog.FactFiles), typeof(Reports.FlatTable), typeof(Ledger.Queries.Question)];
        var advice = layers.SelectMany(Literals).Select(text => flag.Match(text).Value).Where(text => text != "").ToList();

        Assert.NotEmpty(advice);
        Assert.All(advice, text => Assert.Contains(Controls.Endings, ending => ending.Flags.Contains(text, StringComparison.Ordinal)));
        Assert.All(Controls.Endings.Select(ending => ending.Flags.Replace("*", "word")), ending =>
            Assert.DoesNotMatch(@"--|\*", Controls.OfApi.Reword(ending) + Controls.OfPages.Reword(ending)));
    }

    private static IEnumerable<string> Literals(Type inAssembly)
    {
        using var file = new PEReader(File.OpenRead(inAssembly.Assembly.Location));
        var metadata = file.GetMetadataReader();
        for (var handle = MetadataTokens.UserStringHandle(1); !handle.IsNil; handle = metadata.GetNextHandle(handle))
        {
            yield return metadata.GetUserString(handle);
        }
    }
}
