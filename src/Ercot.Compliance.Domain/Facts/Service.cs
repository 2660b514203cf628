namespace Ercot.Compliance.Domain.Facts;

/// <summary>An Ancillary Service. The numbers are stored, in packed deployments, so they never change.</summary>
internal enum Service
{
    Regulation = 0,
    Rrs = 1,
    Nonspin = 2,
    Ecrs = 3,
}

internal static class Services
{
    /// <summary>The name in a sentence.</summary>
    public static string Title(this Service service) => service switch
    {
        Service.Regulation => "Regulation",
        Service.Rrs => "RRS",
        Service.Ecrs => "ECRS",
        _ => "Non-Spin",
    };
}
