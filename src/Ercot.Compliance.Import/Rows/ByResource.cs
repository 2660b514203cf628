using Ercot.Compliance.Import.Headers;

namespace Ercot.Compliance.Import.Rows;

/// <summary>Something kept for each Resource of a long table, found without making a string of each row's name.</summary>
internal sealed class ByResource<T>(Row row, Column column, Func<string, T> create) where T : class
{
    private readonly Dictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> known =
        new Dictionary<string, T>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    public IEnumerable<T> All => known.Dictionary.Values;

    /// <summary>For the current row's Resource; null when its name is refused.</summary>
    public T? Find() => known.TryGetValue(row[column], out var value) ? value
        : row.Identifier(column) is { } name ? known.Dictionary[name] = create(name)
        : null;

    /// <summary>For the Resource that the user named.</summary>
    public T Find(string name) => known.Dictionary.TryGetValue(name, out var value) ? value : known.Dictionary[name] = create(name);
}
