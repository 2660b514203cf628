using System.Text.RegularExpressions;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>A file that has the name of another one of the same import, and other rows for a day that both give.</summary>
/// <param name="Dropped">The Resources that only the original has for that day.</param>
internal sealed partial record Reissue(string File, string Original, LocalDate OperatingDay, IReadOnlyList<string> Dropped)
{
    /// <summary>ERCOT reuses a file's name or adds a suffix. Its folder or zip may differ, and a second download gains a number.</summary>
    public static bool SameName(string file, string other) => Bare(file).Equals(Bare(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether ERCOT marks a file or its zip as a correction, and not the other. It then supersedes it in either order.</summary>
    public static bool Corrects(string file, string other) => Suffix().Count(file) > Suffix().Count(other);

    public Fault Told(string? consequence, Advice? advice = null)
    {
        var drops = Dropped.Count == 0 ? "" : $" that drops {(Dropped.Count == 1 ? Dropped[0] : Say.Count(Dropped.Count, "Resource"))}";
        var finding = $"It has the name of {Original} and other rows for {OperatingDay.Iso()}, so it is taken for a reissue{drops}.";
        return new(new(File, 0), null, null, new(consequence is null ? finding : $"{finding} {consequence}", advice));
    }

    private static string Bare(string file) => Suffix().Replace(FolderOrNumber().Replace(file, ""), "");

    [GeneratedRegex(@"^.*[/\\]| \(\d+\)")]
    private static partial Regex FolderOrNumber();

    [GeneratedRegex("([_ -](SUPPLEMENTAL|CORRECTION|CORRECTED))+(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Suffix();
}
