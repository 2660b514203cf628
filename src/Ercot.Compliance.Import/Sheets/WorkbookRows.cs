using System.Globalization;
using System.Xml;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>
/// Rows of a worksheet, with typed cells written as the text that the row code reads. It is read here because ExcelDataReader does not
/// say which cells are formulas, and parses ISO dates, and text in a date's format, in the computer's zone.
/// </summary>
internal sealed class WorkbookRows(WorkbookParts book, Stream sheet) : RowSource, IDisposable
{
    private const int RowDepth = 2;

    private XmlReader? xml;
    private int nextLine;
    private int column;

    public void Dispose() => xml?.Dispose();

    protected override bool Fill()
    {
        try
        {
            xml ??= XmlReader.Create(sheet);
            if (xml.EOF)
            {
                return false;
            }

            Cells.Start(nextLine);
            column = -1;

            // A row ends where one of another number starts, since some writers open it again for each cell.
            while (nextLine == Cells.Line && xml.Read())
            {
                switch (xml.NodeType, xml.Depth, xml.LocalName)
                {
                    case (XmlNodeType.Element, RowDepth, "row"):
                        var line = int.TryParse(xml["r"], out var stated) ? stated : Cells.Line + 1;
                        nextLine = line >= Math.Max(Cells.Line, 1) ? line : throw Damaged();
                        break;
                    case (XmlNodeType.Element, RowDepth + 1, "c"):
                        ReadCell(xml);
                        break;
                }
            }

            return true;
        }
        catch (XmlException)
        {
            throw Damaged();
        }
    }

    private void ReadCell(XmlReader cell)
    {
        column = CellXml.ColumnOf(cell["r"]) is >= 0 and var stated ? stated : column + 1;
        var (type, isDate) = (cell["t"], book.IsDate(int.TryParse(cell["s"], out var style) ? style : 0));
        var (text, isFormula) = CellXml.Read(cell);

        // Excel writes a zero as 0, and always a result. Libraries that cannot calculate write none, or 0.0, or ask for it to be done.
        var uncalculated = isFormula && (book.AwaitsCalculation || text is null || (type != "str" && text is "" or "0.0"));

        // Formatting alone can make a sheet thousands of columns wide.
        if (!uncalculated && string.IsNullOrEmpty(text))
        {
            return;
        }

        if (column < Cells.Count)
        {
            throw Damaged();
        }

        while (Cells.Count < column)
        {
            Cells.Add("");
        }

        if (uncalculated)
        {
            Cells.AddUncalculated();
        }
        else
        {
            Add(type, text!, isDate);
        }
    }

    private void Add(string? type, string text, bool isDate)
    {
        var (written, isTyped) = type switch
        {
            "s" => (int.TryParse(text, out var index) && (uint)index < book.Texts.Count ? book.Texts[index] : throw Damaged(), false),
            "b" => (text is "1" or "true" ? "True" : text is "0" or "false" ? "False" : text, false),
            "e" => ("#ERROR", false),
            "d" => (CellTimes.OfIso(text.Trim()), true),

            // Fifteen digits are what Excel shows; beyond them is the noise of binary fractions.
            null or "n" when double.TryParse(text, NumberStyles.Float, null, out var number) =>
                ((isDate ? CellTimes.OfSerial(number, book.CountsFrom1904) : null) ?? number.ToString("G15"), true),
            _ => (text, false),
        };
        Cells.Add(written, isTyped);
    }

    private DamagedWorkbookException Damaged() => new(Cells.Line);
}
