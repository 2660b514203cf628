using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Sheets;

/// <param name="Part">Null for a sheet that is hidden.</param>
internal sealed record Worksheet(string Name, ZipArchiveEntry? Part);

/// <summary>An xlsx workbook, Transitional or Strict: its sheets, and the texts, formats and settings that they share.</summary>
internal sealed partial class WorkbookParts
{
    private const string UsualPart = "/xl/workbook.xml";

    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<int> dateStyles = [];
    private readonly string main;

    public WorkbookParts(ZipArchive zip)
    {
        foreach (var entry in zip.Entries)
        {
            parts["/" + ZipMembers.PathOf(entry).TrimStart('/')] = entry;
        }

        main = Relationships("/").Find(related => related.Type == "officeDocument").Part ?? UsualPart;
    }

    /// <summary>Other zips, a Word document among them, are opened as folders.</summary>
    public bool IsXlsx => parts.ContainsKey(UsualPart) || (parts.ContainsKey(main) && !IsXlsb && Elements(main).Take(1).Any(IsWorkbook));

    public bool IsXlsb => main.EndsWith(".bin", StringComparison.OrdinalIgnoreCase);

    public List<Worksheet> Sheets { get; } = [];

    public List<string> Texts { get; } = [];

    public bool CountsFrom1904 { get; private set; }

    /// <summary>The workbook itself says that its formulas' saved results are placeholders, or out of date.</summary>
    public bool AwaitsCalculation { get; private set; }

    public bool IsDate(int style) => dateStyles.Contains(style);

    public void Load()
    {
        var related = Relationships(main);
        foreach (var element in Elements(main))
        {
            CountsFrom1904 |= element.LocalName == "workbookPr" && element["date1904"] is "1" or "true";
            AwaitsCalculation |= element.LocalName == "calcPr"
                && (element["fullCalcOnLoad"] is "1" or "true" || element["calcCompleted"] is "0" or "false"
                    || (element["calcMode"] == "manual" && element["calcOnSave"] is "0" or "false"));
            if (element.LocalName == "sheet")
            {
                AddSheet(element, related);
            }
        }

        Texts.AddRange(Elements(Related("sharedStrings")).Where(element => element.LocalName == "si").Select(text => CellXml.Read(text).Text ?? ""));
        LoadStyles(Related("styles"));

        string? Related(string type) => related.Find(each => each.Type == type).Part;
    }

    private static bool IsWorkbook(XmlReader element) => element.LocalName == "workbook";

    /// <summary>ECMA-376, 18.8.30, with the East Asian and Thai formats.</summary>
    private static bool IsBuiltInDate(string? id) =>
        int.TryParse(id, out var number)
        && number is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) or (>= 71 and <= 81);

    /// <summary>What a format shows literally or takes as a colour, condition or locale. [h], [m] and [s] are elapsed time.</summary>
    [GeneratedRegex("""[\\_*].|"[^"]*"|\[(?![hms]+\])[^\[\]]*\]""", RegexOptions.IgnoreCase)]
    private static partial Regex Literals();

    private void AddSheet(XmlReader sheet, List<(string? Id, string Type, string? Part)> related)
    {
        var (name, hidden) = (sheet["name"] ?? "", sheet["state"] is "hidden" or "veryHidden");

        // The namespace of r:id is not the same in Strict.
        while (sheet.MoveToNextAttribute() && sheet.LocalName != "id")
        {
        }

        var (_, type, part) = related.Find(each => each.Id == sheet.Value);
        if (type is not ("chartsheet" or "dialogsheet"))
        {
            Sheets.Add(new(name, hidden ? null : Part(part)));
        }
    }

    private void LoadStyles(string? part)
    {
        var (formats, section, style) = (new Dictionary<string, bool>(), "", 0);
        foreach (var element in Elements(part))
        {
            section = element.Depth == 1 ? element.LocalName : section;
            var id = element["numFmtId"] ?? "";
            if ((section, element.LocalName) is ("numFmts", "numFmt"))
            {
                formats[id] = Literals().Replace(element["formatCode"] ?? "", "").Any("dmyhsDMYHS".Contains);
            }
            else if ((section, element.LocalName) is ("cellXfs", "xf"))
            {
                dateStyles.UnionWith(formats.GetValueOrDefault(id, IsBuiltInDate(id)) ? [style] : []);
                style++;
            }
        }
    }

    /// <summary>A part's name is a URI, and a target is relative to the part that has it.</summary>
    private List<(string? Id, string Type, string? Part)> Relationships(string source)
    {
        var list = $"{source.Insert(source.LastIndexOf('/') + 1, "_rels/")}.rels";
        return
        [
            .. from element in Elements(parts.ContainsKey(list) ? list : null)
               where element.LocalName == "Relationship"
               select (element["Id"], (element["Type"] ?? "").Split('/')[^1], Resolve(source, element["Target"])),
        ];
    }

    private string? Resolve(string source, string? target) =>
        !Uri.TryCreate("zip://book" + source, UriKind.Absolute, out var from) || !Uri.TryCreate(from, target?.Replace('\\', '/'), out var to) ? null
        : parts.ContainsKey(to.AbsolutePath) ? to.AbsolutePath
        : Uri.UnescapeDataString(to.AbsolutePath);

    private ZipArchiveEntry Part(string? name) => parts.GetValueOrDefault(name ?? "") ?? throw new DamagedWorkbookException(0);

    /// <summary>The one reader, at each element in turn. There are none in a part that the workbook does without.</summary>
    private IEnumerable<XmlReader> Elements(string? part)
    {
        if (part is null || (!parts.ContainsKey(part) && part != main))
        {
            yield break;
        }

        using var xml = XmlReader.Create(Part(part).Open(), new() { CloseInput = true });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }
}

internal sealed class DamagedWorkbookException(int line) : DamagedException(line, "The workbook is damaged. Open it and save it again as xlsx.");
