using System.CommandLine.Parsing;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Embedded;

namespace Ercot.Compliance.Cli.Shell;

/// <summary>The options and arguments that several commands share.</summary>
internal static class Flags
{
    public const string DataVariable = "ERCOT_COMPLIANCE_DATA";

    public const string DbVariable = "ERCOT_COMPLIANCE_DB";

    public static Option<string?> Data { get; } =
        Text("--data", "FOLDER", $"The embedded database's folder. Default: {DataVariable}, or else {Folders.DefaultData}.");

    public static Option<string?> Db { get; } = Text("--db", "URL", $"An existing PostgreSQL server instead. Default: {DbVariable}.");

    public static Option<bool> Demo { get; } = Switch("--demo", "Use the ledger that the demo command loaded.");

    public static Option<LocalDate?> AsOf { get; } = Date("--as-of", "Answer for the end of this day. Default: today, or the day of --known-at.");

    public static Option<LocalDate?> From { get; } = Date("--from", "Leave out what is before this day.");

    public static Option<Instant?> KnownAt { get; } = Parsed(
        "--known-at", "INSTANT", "Use only what had been recorded by then. Central time unless it has an offset.", Typed.Instant, Typed.InstantForms);

    public static Option<string?> Qse { get; } = Text("--qse", "NAME", "Only this QSE.");

    public static Option<Service?> Service { get; } = Choice<Service>("--service", "Only this service.");

    public static Option<string?> Rulebook { get; } =
        Text("--rulebook", "NAME|FILE", "What if: judge by this rulebook (nodal, nodal-two-strike, nodal-2026 or a file) instead of the ledger's.");

    public static Option<string?> Out { get; } = OutFile.Create();

    public static Option<bool> DryRun { get; } = Switch("--dry-run", "Show what would change, and record nothing.");

    public static Option<string?> Actor { get; } = Text("--actor", "NAME", "Who is recording this. Default: your account's name.");

    public static Argument<string?> OptionalResource { get; } =
        new("RESOURCE") { Description = "Only this Resource.", Arity = ArgumentArity.ZeroOrOne };

    public static Argument<string?> Resource { get; } = new("RESOURCE") { Description = "The Resource's name.", Arity = ArgumentArity.ExactlyOne };

    public static Argument<YearMonth?> Month { get; } = new("YYYY-MM")
    {
        Description = "The month.",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result => Parse(result, "The month", Typed.Month, "one such as 2024-05"),
    };

    public static Symbol[] Place => [Data, Db, Demo];

    public static Symbol[] Query => [AsOf, KnownAt, Rulebook, .. Place];

    public static Symbol[] Writing => [Actor, .. Place];

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<string?> Text(string name, string shown, string description) => new(name) { HelpName = shown, Description = description };

    public static Option<LocalDate?> Date(string name, string description) =>
        Parsed(name, "DATE", description, Typed.Date, "a date such as 2025-12-31");

    public static Option<int?> Count(string name, string description) => Parsed<int>(
        name, "N", description, text => int.TryParse(text, out var count) && count >= 0 ? count : null, "a whole number");

    public static Option<T?> Choice<T>(string name, string description) where T : struct, Enum
    {
        var all = Say.List(Names.All<T>(), "or");
        return all.Length < 40
            ? Parsed(name, string.Join('|', Names.All<T>()), description, Names.Find<T>, all)
            : Parsed(name, name[2..].ToUpperInvariant(), $"{description} One of {all}.", Names.Find<T>, all);
    }

    public static Option<T?> Parsed<T>(string name, string shown, string description, Func<string, T?> parse, string expected) where T : struct =>
        new(name)
        {
            HelpName = shown,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result => Parse(result, name, parse, expected),
        };

    private static T? Parse<T>(ArgumentResult result, string name, Func<string, T?> parse, string expected) where T : struct
    {
        var value = parse(result.Tokens[0].Value);
        if (value is null)
        {
            result.AddError($"{name} is \"{result.Tokens[0].Value}\". Expected {expected}.");
        }

        return value;
    }
}
