namespace Ercot.Compliance.Tests.CommandLine;

public sealed class StartupProfileTests : IDisposable
{
    private readonly CliUser user = new();

    public StartupProfileTests() => user.Variables["XDG_CACHE_HOME"] = user.Folder["cache"];

    private string Kept => Path.Combine(user.Folder["cache"], "ercot-compliance");

    [Fact]
    public async Task Commands_run_together_leave_one_list_and_a_mistyped_one_none()
    {
        Assert.SkipWhen(Environment.ProcessorCount < 2, "With one core the runtime keeps no list.");
        await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => user.RunAsync("score", "--help")));

        Assert.Equal(2, (await user.TryAsync("scroe")).ExitCode);
        Assert.Equal(["score.startup"], Directory.GetFiles(Kept).Select(Path.GetFileName));
    }

    [Fact]
    public async Task A_list_that_is_not_one_and_a_folder_that_cannot_be_made_change_no_answer()
    {
        Directory.CreateDirectory(Kept);
        File.WriteAllText(Path.Combine(Kept, "score.startup"), new('x', 1000));
        var withNonsense = await user.RunAsync("score", "--help");
        user.Variables["XDG_CACHE_HOME"] = user.Folder.Write("a-file", "");

        Assert.Contains("Examples:", withNonsense.Output);
        Assert.Equal(withNonsense, await user.RunAsync("score", "--help"));
    }

    public void Dispose() => user.Dispose();
}
