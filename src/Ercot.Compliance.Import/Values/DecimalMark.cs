namespace Ercot.Compliance.Import.Values;

/// <summary>
/// One table's decimal mark. Most numbers show it (12.5, 1.234,5); 1,234 does not, and takes the mark that the others show.
/// Such a number read before any other is a guess, which <see cref="GuessHeld"/> judges at the end.
/// </summary>
internal sealed class DecimalMark(bool? statedComma, char? separator)
{
    private char? guess;
    private bool groupedBesideTabs;

    /// <summary>The mark that the user stated or a number has shown.</summary>
    public char? Known { get; private set; } = statedComma is { } comma ? (comma ? ',' : '.') : null;

    /// <summary>Whether the last number read was the first guess.</summary>
    public bool JustGuessed { get; set; }

    /// <summary>Unconfirmed, a guess stands only where it is the custom: a comma beside semicolons, a point elsewhere.</summary>
    public bool GuessHeld => guess is null || (guess == (Known ?? Customary) && (Known is not null || !groupedBesideTabs));

    private char Customary => separator == ';' ? ',' : '.';

    public bool TryRead(ReadOnlySpan<char> text, out decimal value)
    {
        if (Known is { } mark)
        {
            return Numbers.TryParse(text, mark, out value);
        }

        var byPoint = Numbers.TryParse(text, '.', out value);
        var byComma = Numbers.TryParse(text, ',', out var commaValue);
        if (byPoint != byComma)
        {
            (Known, value) = byPoint ? ('.', value) : (',', commaValue);
        }
        else if (byPoint && value != commaValue)
        {
            var hasComma = text.Contains(',');
            JustGuessed = guess is null;
            guess ??= hasComma ? Customary : '.';
            groupedBesideTabs |= hasComma && separator is not (',' or ';');
            value = guess == '.' ? value : commaValue;
        }

        return byPoint || byComma;
    }

    /// <summary>Learns from a number that is yet to be read.</summary>
    public void Foresee(ReadOnlySpan<char> text)
    {
        if (Known is null && Numbers.TryParse(text, '.', out _) is var byPoint && byPoint != Numbers.TryParse(text, ',', out _))
        {
            Known = byPoint ? '.' : ',';
        }
    }
}
