using Ercot.Compliance.Ledger.Tags;

namespace Ercot.Compliance.Cli.Facts;

internal static class TagsVerb
{
    public static Verb Create() =>
        new Verb("tags", "List the tags by which historians' exports are read.", "tags", "tags UNIT_7 --format csv --out tags.csv")
        .Taking([Flags.OptionalResource, Flags.Qse, Flags.KnownAt, .. Answers.Rows.Options, .. Flags.Place])
        .Doing(async call =>
        {
            var tags = await (await call.ViewAsync()).TagsAsync(call.Question, call.Cancellation);
            var rows = tags.ConvertAll(TagRow.Of);
            Answers.Rows.WriteRows(call, rows, "No tag is on record. Import a tags table, or see: record tag --help", Table.Of(
                rows, ("Tag", row => row.Tag), ("Resource", row => row.Resource), ("Field", row => row.Field), ("Unit", row => row.Unit),
                ("Scale", row => row.Scale), ("Hold seconds", row => row.HoldSeconds), ("Missing", row => row.Missing),
                ("States", row => row.States)));
            if (tags.Count > 0 && call.Question is { Resource: null, Qse: null })
            {
                Terminal.Tell($"This is version {OwnedTag.VersionOf(tags)} of the tags table.");
            }
        });
}
