namespace Ercot.Compliance.Domain.Facts;

/// <summary>An Ancillary Service.</summary>
internal enum Service
{
    Regulation,
    Rrs,
    Nonspin,
}

internal static class Services
{
    public static IReadOnlyList<Service> All { get; } = Enum.GetValues<Service>();

    /// <summary>The name in a sentence.</summary>
    public static string Title(this Service service) => service switch
    {
        Service.Regulation => "Regulation",
        Service.Rrs => "RRS",
        _ => "Non-Spin",
    };
}
