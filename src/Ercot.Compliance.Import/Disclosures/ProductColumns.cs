using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>Where a layout keeps each product. RRS and ECRS came to be split by kind, and their parts are added up.</summary>
internal sealed record ProductColumns(Column RegUp, Column RegDown, Column[] Rrs, Column[] Ecrs, Column Nonspin)
{
    /// <summary>An award that was not made is left empty; a responsibility that is left empty is unknown.</summary>
    public bool EmptyIsNone { get; init; }

    public Column[] All => [RegUp, RegDown, .. Rrs, .. Ecrs, Nonspin];

    public Column[] Of(Product product) => product switch
    {
        Product.RegUp => [RegUp],
        Product.RegDown => [RegDown],
        Product.Rrs => Rrs,
        Product.Ecrs => Ecrs,
        _ => [Nonspin],
    };

    public ProductMw Read(Row row) => new(Sum(row, RegUp), Sum(row, RegDown), Sum(row, Rrs), Sum(row, Ecrs), Sum(row, Nonspin));

    private decimal? Sum(Row row, params ReadOnlySpan<Column> parts)
    {
        decimal? sum = null;
        foreach (var part in parts)
        {
            if ((row.Mw(part) ?? (EmptyIsNone && row.Header.Has(part) ? 0 : null)) is { } mw)
            {
                sum = (sum ?? 0) + mw;
            }
        }

        return sum;
    }
}
