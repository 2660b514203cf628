using System.IO.Enumeration;

namespace Ercot.Compliance.Import.Sources;

/// <summary>Which members of a folder or archive are looked at.</summary>
internal static class FolderMembers
{
    /// <summary>Every file at any depth, in one order on every machine. Links to folders are not followed, as they can loop.</summary>
    public static IEnumerable<string> Files(string folder) =>
        new FileSystemEnumerable<string>(
            folder,
            (ref entry) => entry.ToSpecifiedFullPath(),
            new() { RecurseSubdirectories = true, IgnoreInaccessible = false, AttributesToSkip = 0 })
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && !IsLitter(entry.FileName),
            ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && !IsLitter(entry.FileName),
        }.Order(StringComparer.Ordinal);

    /// <summary>Hidden files, Excel's lock files and the resource forks that macOS puts in a zip.</summary>
    public static bool IsLitter(ReadOnlySpan<char> name) => name is (['.', ..] and not ("." or "..")) or ['~', '$', ..] or "__MACOSX";
}
