using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Rows;

/// <summary>The current row's cells as values. An empty cell is null; a bad one is a fault, and null too, so that reading goes on.</summary>
internal sealed class Row(string file, Header header, Cells cells, DecimalMark mark, FaultList faults)
{
    private readonly List<int> refused = [];
    private Fault? guessedNumber;

    public Header Header => header;

    public Source Source => new(file, cells.Line);

    /// <summary>Whether nothing in the row has been refused.</summary>
    public bool Sound => refused.Count == 0;

    /// <summary>The first number that could be read two ways, if the rest of the table did not bear out the way that it was read.</summary>
    public Fault? AmbiguousNumber => mark.GuessHeld ? null : guessedNumber;

    public ReadOnlySpan<char> this[Column column] =>
        cells[header[column]] is var text && text is "NA" && !column.Required && !column.KeepsNa ? default : text;

    public Cells Cells => cells;

    public void Start() => refused.Clear();

    public bool Has(Column column) => !this[column].IsEmpty;

    /// <summary>Of a cell that is not empty.</summary>
    public bool IsTyped(Column column) => cells.IsTyped(header[column]);

    /// <summary>A cell is refused once, for the first thing wrong with it.</summary>
    public void Refuse(Column column, Message problem)
    {
        if (!refused.Contains(column.Slot))
        {
            refused.Add(column.Slot);
            faults.Add(() => Describe(column, problem));
        }
    }

    public Fault Describe(Column column, Message problem) => new(
        Source,
        header.Has(column) ? Spelling.Shown(header.Names[header[column]]) : column.Name,
        Has(column) ? Spelling.Printable(this[column][..Math.Min(this[column].Length, 100)].ToString()) : null,
        problem);

    public string? Name(Column column, int longest = Limits.NameLength)
    {
        var name = Text(column, longest);
        return name is not null && name.Any(letter => char.IsControl(letter) || letter is '\u2028' or '\u2029')
            ? Refused<string>(column, "Expected one line of text without control characters.")
            : name;
    }

    /// <summary>The name of a Resource or QSE, in which a quote can only be a stray one.</summary>
    public string? Identifier(Column column) =>
        this[column].Contains('"') ? Refused<string>(column, "Expected a name without a quote (\") in it.") : Name(column);

    public string? Text(Column column, int longest) => this[column] switch
    {
        [] => null,
        var text when text.Length > longest => Refused<string>(column, $"Expected at most {longest:N0} characters."),
        var text when text.Contains('\0') => Refused<string>(column, "Expected text without a NUL character."),
        var text when text.Contains('\uFFFD') =>
            Refused<string>(column, "The text's encoding is not UTF-8, UTF-16 or Windows-1252, or it is damaged. Save the file as UTF-8."),
        var text => text.ToString().ReplaceLineEndings("\n"),
    };

    public bool? Flag(Column column) => !Has(column) ? null : Words.Flag(this[column]) ?? Refused<bool?>(column, "Expected Y or N.");

    /// <summary>One of the column's choices, which may be fewer than the type's values.</summary>
    public T? Choice<T>(Column column) where T : struct, Enum =>
        !Has(column) ? null
        : Words.Choice<T>(this[column].ToString()) is { } choice && column.Choices.Contains(choice.Name()) ? choice
        : Refused<T?>(column, $"Expected {Say.List(column.Choices, "or")}.");

    public decimal? Number(Column column) => Number(column, this[column]);

    /// <param name="text">The part of the cell that is the number.</param>
    public decimal? Number(Column column, ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return null;
        }

        if (column.InDollars && text.IndexOf('$') is (0 or 1) and var sign && text[..sign] is [] or ['-' or '('])
        {
            text = string.Concat(text[..sign], text[(sign + 1)..].TrimStart());
        }

        if (!(IsTyped(column) ? Numbers.TryParse(text, '.', out var value) : mark.TryRead(text, out value)))
        {
            var (ours, other) = mark.Known == ',' ? ("comma", "point") : ("point", "comma");
            return Refused<decimal?>(column, Numbers.TryParse(text, mark.Known == ',' ? '.' : ',', out _)
                ? new Message($"Expected a decimal {ours}; this has a decimal {other}.", new Advice(Remedy.KeepDecimalMark, ours, other))
                : $"Expected a number, such as 12{mark.Known ?? '.'}5.");
        }

        if (mark.JustGuessed)
        {
            mark.JustGuessed = false;
            guessedNumber = Describe(column, new("The mark in this number could be decimal or group thousands.", Remedy.StateDecimalMark));
        }

        return value;
    }

    public decimal? Mw(Column column) => Number(column) is var mw && mw is < -Limits.Mw or > Limits.Mw
        ? Refused<decimal?>(column, $"Expected at most {Limits.Mw:N0} MW either way.")
        : mw;

    public decimal? NotNegative(Column column) => Number(column) is var number && number is < 0 or > Limits.Mw
        ? Refused<decimal?>(column, $"Expected a number from 0 to {Limits.Mw:N0}.")
        : number;

    public T? Refused<T>(Column column, Message problem)
    {
        Refuse(column, problem);
        return default;
    }
}
