using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>An Ancillary Service as ERCOT buys it: Regulation is two products, which one qualification covers.</summary>
internal enum Product
{
    RegUp,
    RegDown,
    Rrs,
    Ecrs,
    Nonspin,
}

/// <summary>The MW of each product in one row. Null is unknown.</summary>
internal readonly record struct ProductMw(decimal? RegUp, decimal? RegDown, decimal? Rrs, decimal? Ecrs, decimal? Nonspin)
{
    public decimal? this[Product product] => product switch
    {
        Product.RegUp => RegUp,
        Product.RegDown => RegDown,
        Product.Rrs => Rrs,
        Product.Ecrs => Ecrs,
        Product.Nonspin => Nonspin,
    };
}

internal static class Products
{
    public static readonly Product[] All = Enum.GetValues<Product>();

    public static string Title(this Product product) => product switch
    {
        Product.RegUp => "Reg-Up",
        Product.RegDown => "Reg-Down",
        _ => product.Needs().Title(),
    };

    /// <summary>The qualification that it takes.</summary>
    public static Service Needs(this Product product) => product switch
    {
        Product.RegUp or Product.RegDown => Service.Regulation,
        Product.Rrs => Service.Rrs,
        Product.Ecrs => Service.Ecrs,
        Product.Nonspin => Service.Nonspin,
    };
}
