namespace Ercot.Compliance.Reports.Documents;

/// <summary>What a document says, in no particular format.</summary>
/// <param name="Summary">What comes first. In CSV and workbooks it is the first table.</param>
/// <param name="Body">In CSV and workbooks, only its listings appear.</param>
internal sealed record Document(string Title, string Subtitle, IReadOnlyList<Block> Summary, IReadOnlyList<Block> Body)
{
    /// <summary>Stands on every page, so that a loose page still says what it belongs to.</summary>
    public required string Footer { get; init; }

    /// <summary>Tables for CSV and workbooks alone: the data behind charts and prose.</summary>
    public IReadOnlyList<Listing> Data { get; init; } = [];

    /// <summary>Set in a frame under a centred title, as a certificate is.</summary>
    public bool Formal { get; init; }

    public IEnumerable<Block> Blocks => Summary.Concat(Body);
}
