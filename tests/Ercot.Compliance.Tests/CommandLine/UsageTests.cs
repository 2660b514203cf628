using System.Text.RegularExpressions;

namespace Ercot.Compliance.Tests.CommandLine;

public sealed class UsageTests
{
    [Theory]
    [InlineData("frobnicate", "frobnicate")]
    [InlineData("status --asof 2024-01-01", "The nearest known name is --as-of")]
    [InlineData("status --as-of 2024-02-30", "Expected a date")]
    [InlineData("status --known-at 2024-11-03T01:30", "with its offset")]
    [InlineData("status --format pdf", "Expected table, json or csv")]
    [InlineData("report May", "Expected one such as 2024-05")]
    [InlineData("report 2024-05 --issue --rulebook nodal", "the ledger's own")]
    [InlineData("import file.csv --correct", "go together")]
    [InlineData("import file.csv --timezone Chicago/America", "no time zone")]
    [InlineData("void UNIT_7 registration", "--reason")]
    public async Task Wrong_usage_exits_with_2_and_touches_nothing(string line, string message)
    {
        using var user = new CliUser();
        var ran = await user.TryAsync(line.Split(' '));

        Assert.Equal((2, ""), (ran.ExitCode, ran.Output));
        Assert.Contains(message, ran.Error);
        Assert.False(Directory.Exists(user.Data));
    }

    [Theory]
    [InlineData("score t.csv --out scores.xlsx", "does not write xlsx")]
    [InlineData("import t.csv --out done.PDF", "does not write pdf")]
    [InlineData("import t.csv --out absent/done.txt", "there is no folder absent")]
    [InlineData("checkpoint --out .", "names no file")]
    [InlineData("notices UNIT_7 retry", "'UNIT_7' does not go before retry")]
    [InlineData("notices --qse QALPHA retry", "'--qse' does not go before retry")]
    [InlineData("score t.csv --out scores.xlsx --format csv", null)]
    [InlineData("score t.csv --out scores.dat", null)]
    [InlineData("notices --demo retry", null)]
    public void What_would_be_ignored_or_written_wrongly_is_refused_with_the_command_line(string line, string? message)
    {
        var errors = Cli.Verbs.Root().Parse(line).Errors.Select(error => error.Message).ToList();

        Assert.Equal(message is null ? 0 : 1, errors.Count);
        Assert.All(errors, error => Assert.Contains(message!, error));
    }

    [Fact]
    public async Task A_database_that_refuses_exits_with_3_and_keeps_the_password_to_itself()
    {
        using var user = new CliUser();
        var server = new Npgsql.NpgsqlConnectionStringBuilder(await TestServer.NewDatabaseAsync());
        var ran = await user.TryAsync("status", "--db", $"postgres://ercot:hunter2@127.0.0.1:{server.Port}/{server.Database}?sslmode=disable");

        Assert.Equal(3, ran.ExitCode);
        Assert.Contains("password authentication failed", ran.Error);
        Assert.DoesNotContain("hunter2", ran.Error);
        await user.RunAsync("status", "--db", $"postgres://ercot:{server.Password}@127.0.0.1:{server.Port}/{server.Database}");
    }

    [Fact]
    public async Task Bad_input_gets_its_first_20_faults_and_a_count_of_the_rest()
    {
        using var user = await CliUser.OnServerAsync();
        user.Folder.Write("resources.csv", QualifiedUnit[0]);
        user.Folder.Write("hours.csv", Hours(Enumerable.Range(1, 23).Select(day => $"UNIT_7,2024-03-{day:00},1,high")));
        var ran = await user.TryAsync("import", "resources.csv", "hours.csv");

        var lines = ran.Error.ReplaceLineEndings("\n").TrimEnd().Split('\n');
        Assert.Equal((1, "", 22), (ran.ExitCode, ran.Output, lines.Length));
        Assert.StartsWith("hours.csv, line 2, column difference_mw, value \"high\": Expected", lines[0]);
        Assert.Equal(["… and 3 more.", "Refused for 23 faults. Nothing was recorded."], lines[20..]);
        Assert.Equal(0, (await user.RunAsync("status", "--format", "json")).Json.GetArrayLength());
    }

    [Fact]
    public async Task Every_command_has_examples_that_parse_and_help_that_fits_100_columns()
    {
        var root = Cli.Verbs.Root();
        foreach (var verb in All(root).Skip(1).Cast<Cli.Shell.Verb>())
        {
            Assert.NotEmpty(verb.Examples);
            Assert.All(verb.Examples, example => Assert.Empty(root.Parse(example.Replace("\\\n", "").Split(" | ")[0]).Errors));

            using var help = new StringWriter();
            await root.Parse([.. Cli.Shell.Verb.PathOf(verb).Split(' ').Skip(1), "--help"]).InvokeAsync(new() { Output = help }, Cancellation);
            Assert.Contains(verb.Examples[0].Split('\n')[0], help.ToString());
            Assert.All(help.ToString().Split('\n'), line => Assert.True(line.TrimEnd().Length <= 100, line));
        }
    }

    [Fact]
    public async Task The_help_of_every_command_is_as_committed()
    {
        using var help = new StringWriter();
        var root = Cli.Verbs.Root();
        foreach (var words in All(root).Select(command => Cli.Shell.Verb.PathOf(command).Split(' ').Append("--help").ToArray()))
        {
            await help.WriteLineAsync($"\n$ {string.Join(' ', words)}");
            await root.Parse(words[1..]).InvokeAsync(new() { Output = help }, Cancellation);
        }

        // The program takes its name from its file, and its default data folder from the account.
        var text = help.ToString().TrimStart().Replace(root.Name, "ercot-compliance");
        KeptCopy.Match("help.txt", Regex.Replace(text, @"(--data <FOLDER> +).*(\n {10,}.*)*", "$1…"));
    }

    private static IEnumerable<System.CommandLine.Command> All(System.CommandLine.Command command) =>
        command.Subcommands.SelectMany(All).Prepend(command);
}
