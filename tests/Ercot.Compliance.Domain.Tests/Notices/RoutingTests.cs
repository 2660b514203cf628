using Ercot.Compliance.Domain.Notices;

namespace Ercot.Compliance.Domain.Tests.Notices;

public sealed class RoutingTests
{
    private const string Everyone = "Compliance Representative, Designated Officer, Resource Entity and TRE";

    [Theory]
    [InlineData("disqualified/", Everyone)]
    [InlineData("incident/regulation-month", Everyone)]
    [InlineData("incident/rrs-deployment incident/governor-response", "Compliance Representative, Resource Entity and TRE")]
    [InlineData("warning/regulation-week", "Designated Officer")]
    [InlineData("incident/test incident/provided incident/schedule incident/recall incident/nonspin", "Compliance Representative")]
    [InlineData("qualified/ provisional/ expired/ unqualified/ test-required/ request- grant- warning/unannounced warning/not-assessed", "")]
    public void Each_entry_goes_to_those_who_must_be_told(string prefixes, string told)
    {
        var any = History.Qualified(Service.Rrs).Entries()[0];
        var entries = EntryNames.All.Where(name => prefixes.Split(' ').Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal)))
            .Select(name => name.Split('/'))
            .Select(name => any with { Kind = Names.Find<EntryKind>(name[0])!.Value, Reason = Names.Find<Reason>(name[1])!.Value });

        Assert.Equal([told], entries.Select(entry => Say.List(Routing.For(entry).Select(Routing.Title))).Distinct());
    }
}
