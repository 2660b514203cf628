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
    public void No_message_below_the_front_ends_names_a_flag_that_the_api_has_as_a_parameter()
    {
        var flag = new Regex($@"--({string.Join('|', Takes.Descriptions.Keys).Replace('_', '-')})\b.*");
        Type[] layers = [typeof(Fault), typeof(Import.Catalog.FactFiles), typeof(Reports.FlatTable), typeof(Ledger.Queries.Question)];
        var advice = layers.SelectMany(Literals).Select(text => flag.Match(text).Value).Where(text => text != "").ToList();

        // The end of the whole command that adopts a release's rules, which is the same for every reader.
        Assert.Equal(["--reason TEXT"], advice);
    }

    [Fact]
    public void Each_front_end_has_its_own_words_for_every_remedy() => Assert.All(Enum.GetValues<Remedy>(), remedy =>
    {
        var advice = new Advice(remedy, "this", "that");

        Assert.Contains("--", Cli.Shell.FlagAdvice.Phrasing.Advise(advice));
        Assert.Matches(@"^(?!.*--).*(\w=\w|the parameter)", ApiAdvice.Phrasing.Advise(advice));
        Assert.Matches("^(?!.*--).*“.+”", PageAdvice.Phrasing.Advise(advice));
    });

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
