namespace Ercot.Compliance.Web.Layout;

/// <summary>The page of a list that the address asks for.</summary>
internal record Paging(int Number, int Size, int Total)
{
    public int Last => Math.Max(1, (Total + Size - 1) / Size);

    public static Paged<T> Of<T>(Address address, IEnumerable<T> rows, int size = 50)
    {
        var all = rows.ToList();
        var paging = new Paging(address.Count("page", 1) ?? 1, size, all.Count);
        var number = Math.Min(paging.Number, paging.Last);
        return new(number, size, all.Count, [.. all.Skip((number - 1) * size).Take(size)]);
    }
}

internal sealed record Paged<T>(int Number, int Size, int Total, IReadOnlyList<T> Rows) : Paging(Number, Size, Total);
