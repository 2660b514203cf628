using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Web.Layout;

/// <summary>A field of a page's filter form. Its name is the one in the address.</summary>
internal sealed record Filter(string Name, string Label, string Type = "text")
{
    public static Filter Resource { get; } = new("resource", "Resource");

    public static Filter Qse { get; } = new("qse", "QSE");

    public static Filter Service { get; } = Of<Service>("service", "Service");

    public static Filter From { get; } = new("from", "From", "date");

    /// <summary>With choices it is a list, whose first is what an address without this field gets.</summary>
    public IReadOnlyList<(string Value, string Text)> Choices { get; init; } = [];

    public static Filter Of<T>(string name, string label) where T : struct, Enum =>
        new(name, label) { Choices = [("", "All"), .. Enum.GetValues<T>().Select(value => (value.Name(), Show.Words(value)))] };
}
