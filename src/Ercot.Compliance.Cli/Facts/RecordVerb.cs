using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Cli.Facts;

/// <summary>One subcommand for each table, with a flag for each column, so that flags and files cannot differ.</summary>
internal static class RecordVerb
{
    /// <summary>The help lists these first, and the rest in the order of their tables.</summary>
    private static readonly string[] Leading = ["resource", "event", "deployment", "instruction", "characteristics", "period", "leg"];

    public static Verb Create()
    {
        var tables = KnownTables.Ours.Where(table => table.Guide is not null)
            .OrderBy(table => Array.IndexOf(Leading, table.Guide!.Noun) is >= 0 and var place ? place : Leading.Length).ToList();
        return new Verb("record", "Record one fact from flags.", [.. tables.Take(2).Select(table => Example(table.Guide!))])
            .Taking(tables.Select(table => Create(table, table.Guide!)));
    }

    private static Verb Create(TableLayout table, RowGuide guide)
    {
        var options = table.Columns.ToDictionary(column => column.Name, OptionFor);
        return new Verb(guide.Noun, guide.Description, Example(guide))
            .Taking([.. options.Values, .. ImportVerb.RecordingOptions])
            .Doing(call => ImportVerb.RecordAsync(call, () => FactFiles.ReadRow(
                table.Name,
                options.Where(pair => call.Get(pair.Value) is not null).ToDictionary(pair => pair.Key, pair => call.Get(pair.Value)!),
                "command line")));
    }

    private static string Example(RowGuide guide) => string.Join(" \\\n      ", guide.Example.Select(AsFlags).Prepend($"record {guide.Noun}"));

    private static string AsFlags(string cells) => string.Join(' ', cells.Split(' ').Select(
        cell => cell.Split('=') is [var column, var value] ? $"{FlagFor(column)} {value}" : FlagFor(cell)));

    private static string FlagFor(string column) => "--" + column.Replace('_', '-');

    private static Option<string?> OptionFor(Column column)
    {
        var name = FlagFor(column.Name);
        if (column.Choices is ["Y", "N"])
        {
            return new(name)
            {
                HelpName = "Y|N",
                Description = column.Description,
                Arity = ArgumentArity.ZeroOrOne,
                CustomParser = result => result.Tokens is [var given] ? given.Value : "Y",
            };
        }

        var option = Flags.Text(name, "VALUE", column.Description + (column.Choices.Count > 0 ? $" One of {Say.List(column.Choices, "or")}." : ""));
        option.Required = column.Required;
        return option;
    }
}
