using System.Drawing;
using System.Text.RegularExpressions;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Reports.Typesetting;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Ercot.Compliance.Reports.Sheets;

/// <summary>Turns a table's cells into one workbook's typed cells. Nothing here can make a formula.</summary>
internal sealed partial class WorkbookCells(Spreadsheet workbook)
{
    /// <summary>Spreadsheet programs disagree about the dates of 1900 and have none before.</summary>
    private const int FirstYear = 1901;
    private const int LongestText = 32_767;
    private const string CutOff = " [cut off at the limit of a cell]";

    private readonly Dictionary<(string? Format, bool Left, bool Adverse), StyleId> styles = [];

    private readonly StyleId header = workbook.AddStyle(new()
    {
        Font = { Bold = true },
        Fill = { Color = Opaque(Palette.Shade) },
    });

    public StyledCell Header(string text) => new(text, header);

    /// <param name="amongText">The column also holds text, so a number or date lines up with that.</param>
    public StyledCell Of(object? value, bool amongText) => value switch
    {
        null => default,
        bool flag => new(flag, Style(null, left: true)),
        int or long or decimal => new(Convert.ToDecimal(value), Style(null, amongText)),
        LocalDate { Year: >= FirstYear } day => new(day.ToDateTimeUnspecified(), Style("yyyy-mm-dd", left: true)),
        YearMonth { Year: >= FirstYear } month => new(month.FirstDay().ToDateTimeUnspecified(), Style("yyyy-mm", left: true)),
        Instant at when at.Day().Year >= FirstYear => new(at.InZone(Central.Zone).ToDateTimeUnspecified(), Style("yyyy-mm-dd hh:mm", left: true)),
        // The text format keeps "=1+1" text even when someone edits the cell.
        _ => new(Text(value), Style("@", left: true, Cells.IsAdverse(value))),
    };

    private static string Text(object value)
    {
        var text = CharacterEscape().Replace(Cells.Text(value), "_x005F_");
        return text.Length <= LongestText ? text : text[..(LongestText - CutOff.Length)] + CutOff;
    }

    private static Color Opaque(int rgb) => Color.FromArgb(byte.MaxValue, Color.FromArgb(rgb));

    /// <summary>A workbook reads <c>_x0041_</c> as "A" unless its first underscore is itself escaped.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex CharacterEscape();

    private StyleId Style(string? format, bool left, bool adverse = false)
    {
        if (!styles.TryGetValue((format, left, adverse), out var style))
        {
            var side = left ? HorizontalAlignment.Left : HorizontalAlignment.Right;
            styles[(format, left, adverse)] = style = workbook.AddStyle(new()
            {
                Format = format is null ? null : NumberFormat.Custom(format),
                Font = { Bold = adverse, Color = adverse ? Opaque(Palette.Adverse) : null },
                Alignment = { Horizontal = side, Vertical = VerticalAlignment.Top, WrapText = true },
            });
        }

        return style;
    }
}
