using System.Text;
using System.Xml;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>The contents of a workbook's cell or shared text.</summary>
internal static class CellXml
{
    /// <summary>Reads to the element's end. The text is null where none was saved; its runs are joined, without their phonetic hints.</summary>
    public static (string? Text, bool IsFormula) Read(XmlReader xml)
    {
        var (depth, isFormula, inText, phonetic) = (xml.IsEmptyElement ? int.MaxValue : xml.Depth, false, false, false);
        string? text = null;
        StringBuilder? runs = null;
        while (depth < int.MaxValue && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var (name, opens) = (xml.LocalName, xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement);
                isFormula |= name == "f";
                phonetic = name == "rPh" ? opens : phonetic;
                inText = opens && !phonetic && name is "v" or "t";
                text ??= name is "v" or "t" ? "" : null;
            }
            else if (inText && xml.NodeType != XmlNodeType.Comment)
            {
                runs = text == "" ? null : (runs ?? new(text)).Append(xml.Value);
                text = xml.Value;
            }
        }

        // Characters that XML cannot hold are written as in its names: _x000D_.
        return (XmlConvert.DecodeName(runs?.ToString() ?? text), isFormula);
    }

    /// <summary>From 0, of a reference such as AB12; -1 for anything else.</summary>
    public static int ColumnOf(ReadOnlySpan<char> reference)
    {
        var (column, letters) = (0, 0);
        for (; letters < Math.Min(reference.Length, 4) && char.IsAsciiLetter(reference[letters]); letters++)
        {
            column = (column * 26) + char.ToUpperInvariant(reference[letters]) - 'A' + 1;
        }

        return letters < 4 ? column - 1 : -1;
    }

    public static string LettersOf(int column) => (column < 26 ? "" : LettersOf((column / 26) - 1)) + (char)('A' + (column % 26));
}
