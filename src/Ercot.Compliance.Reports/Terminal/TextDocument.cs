using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Typesetting;

namespace Ercot.Compliance.Reports.Terminal;

/// <summary>Writes a document for a terminal. It has no charts.</summary>
internal static class TextDocument
{
    private const int Step = 2;

    public static void Write(TextWriter writer, Document document)
    {
        writer.Write($"{TextTable.Wrap(document.Title)}\n{TextTable.Wrap(document.Subtitle)}\n");
        var indent = 0;
        Block? previous = null;
        foreach (var block in document.Blocks.Where(block => block is not Charts))
        {
            // What stands under a subheading is indented and kept together, so that each entry reads as one piece.
            var together = block is not Heading && (indent > 0 || previous is Heading or Headline);
            writer.Write(together ? "" : "\n");
            indent = block is Heading heading ? (heading.Sub ? Step : 0) : indent;
            foreach (var line in LinesOf(block, indent))
            {
                writer.Write(line + "\n");
            }

            previous = block;
        }
    }

    private static IEnumerable<string> LinesOf(Block block, int indent) => block switch
    {
        Heading { Sub: true } heading => [TextTable.Wrap(heading.Text)],
        Heading heading => [TextTable.Wrap(heading.Text), new string('=', (int)Math.Min(TextTable.Width, TerminalWidth.Of(heading.Text)))],
        Headline headline => [TextTable.Wrap(headline.Text)],
        Paragraph paragraph => [TextTable.Wrap(paragraph.Text, indent)],
        Callout callout => [Hanging("! ", $"{callout.Lead} {callout.Text}", indent)],
        Particulars particulars => LinesOf(particulars, indent),
        Bullets bullets => LinesOf(bullets, indent),
        Listing { Table.Rows.Count: 0 } listing => [TextTable.Wrap(listing.WhenEmpty, indent)],
        Listing listing => LinesOf(listing.ForReading(), indent),
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    private static IEnumerable<string> LinesOf(Particulars particulars, int indent)
    {
        var labels = particulars.Items.Max(item => item.Label.Length) + Step;
        return particulars.Items.Select(item => Hanging(item.Label.PadRight(labels), Cells.Text(item.Value), indent));
    }

    private static IEnumerable<string> LinesOf(Bullets bullets, int indent) => bullets.Items
        .SelectMany(item => item.Details.Select(detail => TextTable.Wrap(detail, indent + (3 * Step)))
            .Prepend(Hanging("- ", item.Text, indent + Step)))
        .Prepend(TextTable.Wrap($"{bullets.Label}:", indent));

    private static IEnumerable<string> LinesOf(Table table, int indent)
    {
        using var text = new StringWriter();
        TextTable.Write(text, table, TextTable.Width - indent);
        return text.ToString().TrimEnd('\n').Split('\n').Select(line => (new string(' ', indent) + line).TrimEnd());
    }

    private static string Hanging(string lead, string text, int indent) =>
        (new string(' ', indent) + lead + TextTable.Wrap(text, indent + lead.Length).TrimStart()).TrimEnd();
}
