using System.Text;
using System.Text.Json;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>A saved answer of ERCOT's Public API. Its fields are the header, which counts as line 1, and its data are the rows.</summary>
internal sealed class ApiAnswer(JsonDocument json) : RowSource, IDisposable
{
    private JsonElement.ArrayEnumerator rows;
    private bool started;
    private string[] names = [];

    /// <summary>Null for an answer that does not say. The pages of one query have the same count of rows in all.</summary>
    public (int Number, int Pages, int? Rows)? Page =>
        Member(json.RootElement, "_meta") is var meta && (Count(meta, "currentPage"), Count(meta, "totalPages")) is ({ } page, { } pages)
            ? (page, pages, Count(meta, "totalRecords"))
            : null;

    public static bool Opens(ReadOnlySpan<byte> head)
    {
        var encoding = Encodings.Wide(head) ?? Encoding.UTF8;
        return encoding.GetString(head[..Math.Min(head.Length, 64)]).TrimStart('\uFEFF').TrimStart() is ['{', ..]
            && encoding.GetString(head) is var text && (text.Contains("\"_meta\"") || (text.Contains("\"fields\"") && text.Contains("\"data\"")));
    }

    public static ApiAnswer Open(Inflow bytes)
    {
        using var bounded = new Inflow(bytes, hashed: false, (_, total) =>
        {
            if (total > Limits.JsonBytes)
            {
                throw new UnreadableException(0, $"Expected at most {Limits.JsonBytes >> 20} MB of JSON. Ask the API for smaller pages.");
            }
        });
        try
        {
            var wide = Encodings.Wide(bytes.Head.Span);
            return new(JsonDocument.Parse(wide is null ? bounded : Encoding.CreateTranscodingStream(bounded, wide, Encoding.UTF8, true)));
        }
        catch (JsonException error)
        {
            throw new UnreadableException((int)(error.LineNumber ?? 0) + 1, "The JSON is damaged or cut off, or is more than one answer.");
        }
    }

    public void Dispose() => json.Dispose();

    protected override bool Fill()
    {
        Cells.Start(Cells.Line + 1);
        if (!started)
        {
            var (fields, data) = (Member(json.RootElement, "fields"), Member(json.RootElement, "data"));
            started = true;
            rows = (fields.ValueKind, data.ValueKind) is (JsonValueKind.Array, JsonValueKind.Array)
                ? data.EnumerateArray()
                : throw new UnreadableException(0, "It is JSON without the fields and data of an answer of ERCOT's Public API.");
            names = [.. fields.EnumerateArray().Select(field => Text(field.ValueKind == JsonValueKind.Object ? Member(field, "name") : field))];
            Array.ForEach(names, name => Cells.Add(name));
            return true;
        }

        if (!rows.MoveNext())
        {
            return false;
        }

        foreach (var cell in CellsOf(rows.Current))
        {
            Cells.Add(Text(cell), cell.ValueKind == JsonValueKind.Number);
        }

        return true;
    }

    private static JsonElement Member(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var member) ? member : default;

    private static int? Count(JsonElement owner, string name) =>
        Member(owner, name) is { ValueKind: JsonValueKind.Number } member && member.TryGetInt32(out var count) ? count : null;

    private IEnumerable<JsonElement> CellsOf(JsonElement row) => row.ValueKind switch
    {
        JsonValueKind.Array when row.GetArrayLength() == names.Length => row.EnumerateArray(),
        JsonValueKind.Object when names.Count(name => row.TryGetProperty(name, out _)) == row.GetPropertyCount() =>
            names.Select(name => Member(row, name)),
        _ => throw new UnreadableException(Cells.Line, $"Expected row {Cells.Line - 1} of the data to have the {names.Length} fields."),
    };

    private string Text(JsonElement cell)
    {
        try
        {
            return cell.ToString();
        }
        catch (InvalidOperationException)
        {
            throw new UnreadableException(Cells.Line, "The JSON has text that is not UTF-8.");
        }
    }
}
