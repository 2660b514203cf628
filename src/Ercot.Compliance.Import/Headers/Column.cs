using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Headers;

/// <summary>A column of a table. A copy made by <c>with</c> keeps the slot, so it reads the same cell.</summary>
internal sealed record Column(string Name, string Description)
{
    public const int Slots = 512;

    private static int slotsTaken;

    /// <summary>Where a header keeps this column's position: an array index, since it is looked up for every cell.</summary>
    public int Slot { get; } = Interlocked.Increment(ref slotsTaken);

    public string Key { get; } = Spelling.Key(Name);

    public bool Required { get; init; }

    /// <summary>A required column whose cells may still be empty in a file.</summary>
    public bool MayBeEmpty { get; init; }

    /// <summary>An optional column in which NA says something. In the others it is R's way to write an empty cell.</summary>
    public bool KeepsNa { get; init; }

    public bool IsNumber { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Other names that mean this column and nothing else, as keys.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>For a column whose names are too many to list: how well a header's name fits it, where 0 is not at all.</summary>
    public Func<string, int>? Rate { get; init; }

    public static Column Flag(string name, string description) => new(name, description) { Choices = ["Y", "N"] };

    /// <summary>A price or an amount, which a spreadsheet may write with a dollar sign.</summary>
    public bool InDollars { get; init; }

    public static Column Number(string name, string description) => new(name, description) { IsNumber = true };
}
