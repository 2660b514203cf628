using System.Text.RegularExpressions;

namespace Ercot.Compliance.Import.Values;

/// <param name="Mw">What one of it is in MW; null unless it measures real power.</param>
internal sealed record Unit(string Name, decimal? Mw = null);

/// <summary>Finds units in cells, headers and titles. Those that are not of real power are known so that they can be refused.</summary>
internal static partial class Units
{
    public static readonly Unit Mw = new("MW", 1);
    public static readonly Unit Kw = new("kW", 0.001m);
    public static readonly Unit W = new("W", 0.000_001m);
    public static readonly Unit Hz = new("Hz");

    private static readonly Dictionary<string, Unit>.AlternateLookup<ReadOnlySpan<char>> Known = new (Unit Unit, string Spellings)[]
        {
            (Mw, "MW MWe MWac megawatt megawatts"), (Kw, "kW kWe kWac kilowatt kilowatts"), (W, "W watt watts"), (new("GW", 1000), "GW"),
            (Hz, "Hz hertz"), (new("%"), "% pct percent"),
        }
        .Concat("Mvar Mvars MVR kvar kvars var MVA kVA VA GWh MWh MWhr kWh kWhr Wh mHz kV V A kA amps pu MW/min MW/s kW/s MW/h".Split(' ')
            .Select(name => (Unit: new Unit(name), Spellings: name)))
        .SelectMany(known => known.Spellings.Split(' '), (known, spelling) => KeyValuePair.Create(spelling, known.Unit))
        .ToDictionary(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>A text that is nothing but a unit, with or without brackets.</summary>
    public static Unit? Find(ReadOnlySpan<char> text) => Known.TryGetValue(text.Trim("()[]{} "), out var unit) ? unit : null;

    /// <summary>For a cell that stands where units do, and is none that is known. Null if it only says that there is none.</summary>
    public static Unit? Other(ReadOnlySpan<char> text) => Words.MarksBadSample(text) ? null : new(Spelling.Shown(text.ToString()));

    /// <summary>The unit after a number, as in <c>19500 kW</c>, which is then cut off the text.</summary>
    public static Unit? TakeFrom(ref ReadOnlySpan<char> text)
    {
        var length = text is [.., >= '0' and <= '9'] ? 0 : text.LastIndexOfAnyInRange('0', '9') + 1;
        if (length == 0 || text[length..].Contains(')') || Find(text[length..]) is not { } unit)
        {
            return null;
        }

        text = text[..length];
        return unit;
    }

    /// <summary>A header without the unit that it has in brackets, as <c>Net [kW]</c> and <c>Net (kW, avg)</c> do. "(A)" names a phase.</summary>
    public static (string Name, Unit? Unit) Bracketed(string header)
    {
        foreach (Match brackets in Brackets().Matches(header))
        {
            if (brackets.Groups[1].Value.Split(' ', ',', ';').Select(word => Find(word)).FirstOrDefault(IsPlain) is { } unit)
            {
                return (header.Remove(brackets.Index, brackets.Length).Trim(), unit);
            }
        }

        return (header, null);

        static bool IsPlain(Unit? unit) => unit is not (null or { Name: "A" });
    }

    /// <summary>
    /// The last unit among the words of a name, as in <c>NET_KW.PV</c>, and the name without it.
    /// A lone W could be West, and a lone A or V anything, so only a W after a word for power counts.
    /// </summary>
    public static (string Name, Unit? Unit) InName(string name) => UnitWord().Matches(name) is [.., var word]
        ? (name.Remove(word.Index, word.Length), Find(word.ValueSpan))
        : (name, null);

    /// <summary>As in "All values in kW" or "Units: kW".</summary>
    public static Unit? InTitle(string title) => TitleUnit().Match(title) is { Success: true } found ? Find(found.Groups[1].ValueSpan) : null;

    [GeneratedRegex(@"[(\[{]([^()\[\]{}]*)[)\]}]")]
    private static partial Regex Brackets();

    [GeneratedRegex(
        @"(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z]|kW)|(?i:(?<=net|gross|power|actual|expected|output|setpoint)))"
        + @"(?i:[kMG]Wh?|[kM]VARs?|MVR|[kM]VA|Hz|pct|percent|(?:kilo|mega)?watts|(?<=(?:net|gross|power|actual|expected|output|point|udsp)[ _.-])W)"
        + @"(?:(?![A-Za-z])|(?=[A-Z][a-z]))|%")]
    private static partial Regex UnitWord();

    [GeneratedRegex(@"(?:\b(?:in|units?)[ :=]+|[(\[])(kW|W|kilowatts|watts)(?![\w/])", RegexOptions.IgnoreCase)]
    private static partial Regex TitleUnit();
}
