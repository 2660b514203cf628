using System.IO.Enumeration;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace Ercot.Compliance.Tests.Architecture;

/// <summary>Which folders under a namespace use which. A layer is folders between spaces, with * as a wildcard.</summary>
internal sealed class FolderMap
{
    private readonly string root;
    private readonly List<SourceFile> files;
    private readonly List<IType> types;
    private readonly List<Reference> references;

    public FolderMap(System.Reflection.Assembly assembly, string root, string sources)
    {
        this.root = root;
        files =
        [
            .. from path in Directory.GetFiles(sources, "*.cs", SearchOption.AllDirectories)
               let folder = Path.GetDirectoryName(path)![sources.Length..].Replace(Path.DirectorySeparatorChar, '.').TrimStart('.')
               where !folder.StartsWith("Generated", StringComparison.Ordinal)
               select new SourceFile(folder, Path.GetFileName(path), File.ReadAllLines(path)),
        ];
        types = [.. new ArchLoader().LoadNamespacesWithinAssembly(assembly, root).Build().Types.Where(IsInside)];
        references =
        [
            .. types.SelectMany(type => type.Dependencies.Select(dependency => dependency.Target).Where(IsInside), ReferenceOf)
                .Concat(files.SelectMany(Usings)).Where(reference => reference.From != reference.To).Distinct(),
        ];
    }

    /// <summary>An assembly knows only namespaces, so the other checks rest on this one.</summary>
    public IEnumerable<string> Misnamed() =>
        from file in files
        where !file.Lines.Contains($"namespace {root}.{file.Folder}".TrimEnd('.') + ";")
        select $"{file.Name} is not in the namespace of {file.Folder}";

    public IEnumerable<string> Unplaced(string[] layers) =>
        from type in types
        where LayerOf(FolderOf(type), layers) is null
        select $"{FolderOf(type)}.{type.Name} is in no layer";

    public IEnumerable<string> Upward(string[] layers) =>
        from reference in references
        where LayerOf(reference.From, layers) < LayerOf(reference.To, layers)
        select reference.Text;

    public IEnumerable<string> InCircles()
    {
        var uses = references.Select(reference => (reference.From, reference.To)).Distinct().ToLookup(pair => pair.From, pair => pair.To);
        return references.Where(reference => Reaches(reference.To, reference.From, [])).Select(reference => reference.Text);

        bool Reaches(string from, string goal, HashSet<string> seen) =>
            from == goal || (seen.Add(from) && uses[from].Any(next => Reaches(next, goal, seen)));
    }

    private static int? LayerOf(string folder, string[] layers)
    {
        var index = Array.FindIndex(layers, layer => layer.Split(' ').Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, folder)));
        return index < 0 ? null : index;
    }

    private bool IsInside(IType type) => $"{type.Namespace?.FullName}.".StartsWith($"{root}.", StringComparison.Ordinal);

    private string FolderOf(IType type) => type.Namespace.FullName[root.Length..].TrimStart('.');

    private Reference ReferenceOf(IType user, IType used) =>
        new(FolderOf(user), FolderOf(used), $"{FolderOf(user)}.{user.Name} uses {FolderOf(used)}.{used.Name}");

    // The compiler inlines constants, and ArchUnitNET does not look into async iterators.
    private IEnumerable<Reference> Usings(SourceFile file) =>
        from line in file.Lines
        where line.StartsWith($"using {root}.", StringComparison.Ordinal)
        let used = line[$"using {root}.".Length..].TrimEnd(';')
        select new Reference(file.Folder, used, $"{file.Folder}/{file.Name} uses {used}");

    private sealed record Reference(string From, string To, string Text);

    private sealed record SourceFile(string Folder, string Name, string[] Lines);
}
