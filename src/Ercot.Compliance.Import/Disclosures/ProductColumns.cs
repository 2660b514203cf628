using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>Where a layout keeps each product. RRS and ECRS came to be split by kind, and their parts are added up.</summary>
internal sealed class ProductColumns
{
    /// <summary>In the order of <see cref="Product"/>: the product and then its kinds, each as the files, the API and gridstatus spell it.</summary>
    private static readonly string[][] Spellings =
    [
        ["RegUp"],
        ["RegDown REGDN"],
        ["RRS", "RRSPFR RRSPF", "RRSFFR RRSFF", "RRSUFR RRSUF"],
        ["ECRS", "ECRSSD ECRSS", "ECRSMD ECRSM"],
        ["NonSpin NSPIN NSRS"],
    ];

    private readonly Column[][] products;

    /// <summary>One column for each product, in the order of <see cref="Product"/>.</summary>
    public ProductColumns(params Column[] columns) => products = Array.ConvertAll(columns, column => new[] { column });

    /// <param name="patterns">The layout's names for a column, with * for the product or kind.</param>
    public ProductColumns(params string[] patterns) => products = Array.ConvertAll(Spellings, kinds => Array.ConvertAll(kinds, kind =>
    {
        string[] names = [.. patterns.SelectMany(_ => kind.Split(' '), (pattern, spelling) => pattern.Replace("*", spelling))];
        return ErcotColumns.Figure(names[0], names[1..]);
    }));

    /// <summary>An award that was not made is left empty; a responsibility that is left empty is unknown.</summary>
    public bool EmptyIsNone { get; init; }

    public Column[] All => [.. products.SelectMany(columns => columns)];

    public Column[] Of(Product product) => products[(int)product];

    public ProductMw Read(Row row) =>
        new(Read(row, Product.RegUp), Read(row, Product.RegDown), Read(row, Product.Rrs), Read(row, Product.Ecrs), Read(row, Product.Nonspin));

    private decimal? Read(Row row, Product product)
    {
        var columns = Of(product);
        var (plain, kinds) = (Sum(row, columns.AsSpan(0, 1)), Sum(row, columns.AsSpan(1)));

        // Beside FFR alone, "RRS" is the rest. Beside the first kind as well, it can only be the total.
        if (plain is null or 0 || kinds is null or 0 || !row.Header.Has(columns[1]))
        {
            return plain is null ? kinds : plain + (kinds ?? 0);
        }

        return Kilowatts.Exceeds(Math.Abs(plain.Value - kinds.Value))
            ? row.Refused<decimal?>(columns[0], $"Expected nothing, or the total of its kinds, which is {Say.Number(kinds.Value)}.")
            : plain;
    }

    private decimal? Sum(Row row, ReadOnlySpan<Column> parts)
    {
        decimal? sum = null;
        foreach (var part in parts)
        {
            if (row.Header.Has(part) && (row.Mw(part) ?? (EmptyIsNone ? 0 : null)) is { } mw)
            {
                sum = (sum ?? 0) + mw;
            }
        }

        return sum;
    }
}
