using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Exports;

/// <summary>Where one tag's cells go, or why they cannot be read.</summary>
internal sealed record Route(Channel[] Channels, Message? Problem = null)
{
    public bool IsUnknown => Channels.Length == 0 && Problem is null;
}

/// <summary>Opens the channels for the tags in one stretch of a file. It is for one thread.</summary>
internal sealed class Channels(TableRows rows, TagPoints points)
{
    private readonly Dictionary<string, Route>.AlternateLookup<ReadOnlySpan<char>> routes =
        new Dictionary<string, Route>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    public List<Channel> Opened { get; } = [];

    /// <summary>Of a long file, the tags that the table does not have.</summary>
    public List<string> Unknown { get; } = [];

    /// <summary>For a row of a long file, or of any file that names its Resources.</summary>
    /// <param name="isLikeliest">Only the names in the likeliest column of tags are told as unknown.</param>
    public Route Find(Lane lane, ReadOnlySpan<char> tag, ReadOnlySpan<char> resource, bool isLikeliest = true)
    {
        var key = resource.IsEmpty ? tag : $"{lane.Values[0]}\n{resource}\n{tag}";
        if (!routes.TryGetValue(key, out var route))
        {
            routes[key] = route = Open(lane, tag.ToString(), resource.IsEmpty ? null : resource.ToString());
            if (route.IsUnknown && isLikeliest)
            {
                Unknown.Add(resource.IsEmpty ? $"{tag}" : $"{tag} of {resource}");
            }
        }

        return route;
    }

    public Route Open(Lane lane, string name, string? resource)
    {
        var owners = points.Book.Find(name);
        if (resource is not null)
        {
            // Frequency is the system's, whatever its row is filed under.
            owners = Of(owners, resource) is { Count: > 0 } own ? own
                : [.. Of(owners, Tag.EveryResource).Select(any => any.Tag.Field == TagField.FrequencyHz ? any : any with { Resource = resource })];
        }
        else if (owners.FindAll(owner => owner.Tag.Field is TagField.ExpectedMw or TagField.ActualMw) is [var first, _, ..] rivals)
        {
            // Two plants' historians can use one name, and so can a row that was given to the wrong Resource and then to the right one.
            if ((owners = Of(owners, rows.Options.Resource)) is [])
            {
                var statement = $"The tags table gives {first.Tag.Name} to {Say.List(rivals.Select(rival => rival.Resource))}.";
                return new([], new(statement, Remedy.WithdrawTagOrNameResource, first.Tag.Key()));
            }
        }
        else if (owners.Count > 1 && Of(owners, rows.Options.Resource) is { Count: > 0 } named)
        {
            owners = named;
        }

        List<Channel> channels = [];
        foreach (var owner in owners)
        {
            var (unit, problem) = owner.Tag.Field.IsPower() ? UnitOf(owner, lane, name) : default;
            if (problem is not null)
            {
                return new([], problem);
            }

            channels.Add(new(owner, unit, new(points.Spool, rows.File), points.Statuses));
        }

        Opened.AddRange(channels);
        return new([.. channels]);
    }

    private static List<OwnedTag> Of(List<OwnedTag> owners, string? resource) => owners.FindAll(owner => Words.Is(resource, owner.Resource));

    private (Unit? Unit, Message? Problem) UnitOf(OwnedTag owner, Lane lane, string name)
    {
        // A Resource may be called KW_SOLAR.
        name = Units.InName(owner.Resource).Unit is null ? name : name.Replace(owner.Resource, "", StringComparison.OrdinalIgnoreCase);
        var heading = rows.Row.Header.Names[lane.Values[0]];
        var inFile = rows.Preamble!.UnitsOf(lane.Values[0], heading == lane.Tag ? name : $"{name} {heading[Units.Bracketed(heading).Name.Length..]}");
        var inTable = Units.Find(owner.Tag.Unit);
        return Gauge.Doubt(inFile) is { } doubt ? (null, doubt)
            : inFile is not [var said] ? (inTable, null)
            : inTable is not null && inTable != said
                ? (null, $"The file has {owner.Tag.Name} in {said.Name}, and the tags table in {inTable.Name}. Correct the unit that is wrong.")
            : inTable is null && said != Units.Mw && Math.Abs(owner.Tag.Scale ?? 1) == said.Mw
                ? (null, $"The file has {owner.Tag.Name} in {said.Name}, and its scale would convert it to MW a second time. Take the scale out.")
            : (said, null);
    }
}
