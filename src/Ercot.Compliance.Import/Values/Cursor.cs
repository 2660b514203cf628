namespace Ercot.Compliance.Import.Values;

/// <summary>Takes numbers, words and marks off the front of a text.</summary>
internal ref struct Cursor(ReadOnlySpan<char> text)
{
    private const int DigitsKept = 9;

    private ReadOnlySpan<char> rest = text;

    public readonly bool AtEnd => rest.IsEmpty;

    public readonly ReadOnlySpan<char> Rest => rest;

    public readonly char Next => rest.IsEmpty ? '\0' : rest[0];

    /// <summary>Returns the count of digits; the value is that of the first nine.</summary>
    public int Digits(out int value)
    {
        var count = value = 0;
        for (; count < rest.Length && char.IsAsciiDigit(rest[count]); count++)
        {
            value = count < DigitsKept ? (value * 10) + (rest[count] - '0') : value;
        }

        rest = rest[count..];
        return count;
    }

    public ReadOnlySpan<char> Word()
    {
        var count = 0;
        while (count < rest.Length && char.IsAsciiLetter(rest[count]))
        {
            count++;
        }

        var word = rest[..count];
        rest = rest[count..];
        return word;
    }

    public bool Take(char mark)
    {
        var found = !rest.IsEmpty && rest[0] == mark;
        rest = found ? rest[1..] : rest;
        return found;
    }

    /// <summary>Takes a word in any letter case.</summary>
    public bool Take(string word)
    {
        var found = rest.StartsWith(word, StringComparison.OrdinalIgnoreCase);
        rest = found ? rest[word.Length..] : rest;
        return found;
    }

    /// <summary>Takes any run of these marks and of white space.</summary>
    public bool Skip(string marks = "")
    {
        var before = rest.Length;
        while (!rest.IsEmpty && (char.IsWhiteSpace(rest[0]) || marks.Contains(rest[0])))
        {
            rest = rest[1..];
        }

        return rest.Length < before;
    }
}
