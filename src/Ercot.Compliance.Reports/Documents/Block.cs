using Ercot.Compliance.Reports.Charting;

namespace Ercot.Compliance.Reports.Documents;

/// <summary>A part of a document. Its text is never markup: each writer escapes all of it.</summary>
internal abstract record Block;

internal sealed record Heading(string Text, bool Sub = false) : Block;

/// <summary>The name that a formal document is about.</summary>
internal sealed record Headline(string Text) : Block;

/// <param name="Aside">It tells how to read what follows, and is set smaller.</param>
internal sealed record Paragraph(string Text, bool Aside = false) : Block;

/// <summary>Something that changes how the whole document must be read.</summary>
internal sealed record Callout(string Lead, string Text) : Block;

/// <summary>Labelled facts. A value is typed as a table's cell is.</summary>
internal sealed record Particulars(params IReadOnlyList<(string Label, object? Value)> Items) : Block
{
    /// <summary>Leaves out what does not apply.</summary>
    public static Particulars Given(params IEnumerable<(string Label, object? Value)> items) => new([.. items.Where(item => item.Value is not null)]);
}

internal sealed record Bullets(string Label, IReadOnlyList<Bullet> Items) : Block
{
    /// <summary>No block at all when there are no items.</summary>
    public static Block[] IfAny(string label, IEnumerable<Bullet> items) => items.ToList() is { Count: > 0 } all ? [new Bullets(label, all)] : [];
}

internal sealed record Bullet(string Text, params IReadOnlyList<string> Details);

/// <summary>A section of charts. It holds its own heading, so that a format without charts leaves out all of it.</summary>
internal sealed record Charts(string Heading, string Legend, IReadOnlyList<Chart> Items) : Block;

internal sealed record Chart(string Name, string Caption, Drawing Drawing);
