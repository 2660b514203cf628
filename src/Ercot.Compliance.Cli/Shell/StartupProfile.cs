using System.Runtime;

namespace Ercot.Compliance.Cli.Shell;

/// <summary>
/// .NET cannot compile every generic method ahead of time. It can note those that a command needed, and on the next run compile
/// them on another core while the database starts. The list holds no data, and without it a command is only slower.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private readonly string shared;
    private readonly string own;

    private StartupProfile(string shared) => (this.shared, own) = (shared, $"{shared}.{Path.GetRandomFileName()}");

    public static string DefaultFolder => Path.Combine(
        Terminal.Variable("XDG_CACHE_HOME") ?? (OperatingSystem.IsWindows()
            ? Path.GetTempPath()
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache")),
        "ercot-compliance");

    /// <summary>Off until the verb proves to be one, so that a typing error leaves no file.</summary>
    public bool Keep { get; set; }

    /// <summary>Null where there is no verb, or no folder to write in.</summary>
    public static StartupProfile? Begin(string? verb, string folder)
    {
        if (verb is not { Length: > 0 and < 20 } || verb.AsSpan().ContainsAnyExceptInRange('a', 'z') || !Path.IsPathFullyQualified(folder))
        {
            return null;
        }

        var profile = new StartupProfile(Path.Combine(folder, $"{verb}.startup"));
        if (!Try(() => Directory.CreateDirectory(folder)))
        {
            return null;
        }

        // The runtime writes in place, and crashes on a mangled list. So each run takes the file away, and gives a whole one back.
        if (File.Exists(profile.shared))
        {
            Try(() => File.Move(profile.shared, profile.own, overwrite: true));
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(profile.own));
        Try(() => File.Delete(profile.own));
        return profile;
    }

    public void Dispose()
    {
        ProfileOptimization.StartProfile(null);
        if (File.Exists(own) && !(Keep && Try(() => File.Move(own, shared, overwrite: true))))
        {
            Try(() => File.Delete(own));
        }
    }

    private static bool Try(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
