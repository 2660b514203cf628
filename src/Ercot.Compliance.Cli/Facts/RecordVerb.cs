using Ercot.Compliance.Import.Catalog;

namespace Ercot.Compliance.Cli.Facts;

/// <summary>One subcommand for each table, with a flag for each column, so that flags and files cannot differ.</summary>
internal static class RecordVerb
{
    private static readonly (string Name, string Table, string Description, string Example)[] Kinds =
    [
        ("resource", "resources", "Register a Resource.", "--resource UNIT_7 --qse QALPHA --kind generation --registered-on 2024-01-01"),
        ("event", "events", "A test, request, grant, decision or change of QSE.",
            "--resource UNIT_7 --event test-passed --service rrs --at 2024-02-01"),
        ("deployment", "deployments", "A measured RRS, ECRS or Non-Spin deployment.",
            "--resource UNIT_7 --service nonspin --at 2024-05-06T14:00 \\\n      --expected-mw-30 50 --actual-mw-30 48.5"),
        ("instruction", "instructions", "A deployment to be measured from telemetry.",
            "--resource UNIT_7 --service rrs --instructed-at 2026-05-06T14:00"),
        ("characteristics", "characteristics", "A Resource's plant type and governor settings.",
            "--resource UNIT_7 --at 2026-01-01 --plant-type combined-cycle --deadband-hz 0.017"),
        ("period", "periods", "An Energy Emergency Alert, or a time whose intervals are not scored.",
            "--resource UNIT_7 --period eea --at 2026-08-06T18:00 --until 2026-08-06T20:00"),
        ("leg", "regulation-tests", "One leg of a Regulation qualification test.",
            "--resource UNIT_7 --test-start 2026-06-03T10:00 --at 2026-06-03T10:00 \\\n      "
            + "--until 2026-06-03T10:05 --set-point-mw 120 --actual-mw 118"),
        ("recall", "recalls", "How a Resource came back after a recall.",
            "--resource UNIT_7 --service rrs --at 2024-05-06T15:00 \\\n      --base-point-mw 100 --returned-mw 102"),
        ("test", "test-readings", "A qualification test's readings, for the rules to judge.",
            "--resource UNIT_7 --service rrs --at 2024-06-03T10:00 \\\n"
            + "      --window-start 2024-06-03T08:00 --schedule-update-seconds 6 --no-energy-deployed"),
        ("capacity-profile", "capacity-profiles", "What capacity testing needs to know of a Resource.",
            "--resource UNIT_7 --effective-on 2024-01-01 --capacity-mw 400 --fuel other"),
        ("ramp-rate", "ramp-rates", "A step of a ramp-rate curve.", "--resource UNIT_7 --at 2024-01-01 --from-mw 100 --mw-per-minute 2"),
        ("capacity-test", "capacity-tests", "An unannounced capacity test. Its output is imported from a file.",
            "--resource UNIT_7 --at 2024-07-16T14:00 --until 2024-07-16T16:00 --hsl-mw 400"),
        ("filing", "capacity-filings", "A seasonal HSL, a test form or a check of a load.",
            "--resource UNIT_7 --at 2024-06-10 --filing seasonal-hsl --season summer --hsl-mw 400"),
        ("hour", "regulation-hours", "An hour's Regulation score.",
            "--resource UNIT_7 --operating-day 2024-05-06 --hour-ending 15 \\\n      --difference-mw -1.25"),
        ("contact", "contacts", "Where notices go.", "--role designated-officer --qse QALPHA --email officer@qalpha.example"),
    ];

    public static Verb Create() =>
        new Verb("record", "Record one fact from flags.", [.. Kinds.Take(2).Select(kind => $"record {kind.Name} \\\n      {kind.Example}")])
            .Taking(
                Kinds.Select(kind => Create(kind.Name, FactFiles.Tables.Single(table => table.Name == kind.Table), kind.Description, kind.Example)));

    private static Verb Create(string name, TableInfo table, string description, string example)
    {
        var options = table.Columns.ToDictionary(column => column.Name, OptionFor);
        return new Verb(name, description, $"record {name} \\\n      {example}")
            .Taking([.. options.Values, .. ImportVerb.RecordingOptions])
            .Doing(call => ImportVerb.RecordAsync(call, () => FactFiles.ReadRow(
                table.Name,
                options.Where(pair => call.Get(pair.Value) is not null).ToDictionary(pair => pair.Key, pair => call.Get(pair.Value)!),
                "command line")));
    }

    private static Option<string?> OptionFor(ColumnInfo column)
    {
        var name = "--" + column.Name.Replace('_', '-');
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
