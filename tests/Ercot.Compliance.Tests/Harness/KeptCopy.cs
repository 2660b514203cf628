using System.Runtime.CompilerServices;

namespace Ercot.Compliance.Tests.Harness;

/// <summary>Holds something that other people rely on to a committed copy, so that a change to it is seen in review.</summary>
internal static class KeptCopy
{
    private const string Renew = "ERCOT_COMPLIANCE_RENEW_SNAPSHOTS";

    /// <summary>For lines whose order means nothing. Those that are kept stay where they are, and new ones go last.</summary>
    public static void MatchInAnyOrder(string file, IReadOnlyCollection<string> lines, [CallerFilePath] string test = "") =>
        Match(file, string.Join('\n', File.ReadLines(Path.Combine(Path.GetDirectoryName(test)!, file)).Intersect(lines).Union(lines)), test);

    /// <param name="file">Beside the test's source.</param>
    public static void Match(string file, string actual, [CallerFilePath] string test = "")
    {
        var path = Path.Combine(Path.GetDirectoryName(test)!, file);
        string[] now = [.. actual.TrimEnd().Split('\n').Select(line => line.TrimEnd())];
        if (Environment.GetEnvironmentVariable(Renew) == "1")
        {
            File.WriteAllText(path, string.Join('\n', now) + "\n");
        }

        var kept = File.ReadAllLines(path);
        var same = kept.Zip(now).TakeWhile(pair => pair.First == pair.Second).Count();
        var sameAtEnd = Enumerable.Reverse(kept[same..]).Zip(Enumerable.Reverse(now[same..])).TakeWhile(pair => pair.First == pair.Second).Count();
        Assert.True(
            kept.SequenceEqual(now),
            $"{file} differs from line {same + 1}:\n{Marked('-', kept)}{Marked('+', now)}If that is meant, run the tests with {Renew}=1.");

        string Marked(char mark, string[] lines) => string.Concat(lines[same..^sameAtEnd].Take(10).Select(line => $"{mark} {line}\n"));
    }
}
