namespace Ercot.Compliance.Web.Resources;

/// <summary>Facts or hours, with the page that lists them.</summary>
internal sealed record EvidenceList<T>(ResourcePart Page, IReadOnlyList<T> Rows);
