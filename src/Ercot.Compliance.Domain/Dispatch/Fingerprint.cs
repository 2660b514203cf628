namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>
/// A hash of a row's values that is the same in every run of the program, whatever way a number was spelled.
/// It is stored, so what goes into it never changes. It detects reissues; the ledger's hash chain is what detects tampering.
/// </summary>
internal readonly record struct Fingerprint(ulong Value)
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    public Fingerprint With(long number)
    {
        var mixed = (Value + (ulong)number + 1) * GoldenRatio;
        mixed = (mixed ^ (mixed >> 32)) * GoldenRatio;
        return new(mixed ^ (mixed >> 29));
    }

    public Fingerprint With(decimal? mw) => With(mw is { } known ? Kilowatts.From(known) : long.MinValue);

    public Fingerprint With(bool? flag) => With(flag switch { null => 0L, false => 1L, true => 2L });

    public Fingerprint With(ProductMw mw) => With(mw.RegUp).With(mw.RegDown).With(mw.Rrs).With(mw.Ecrs).With(mw.Nonspin);

    public Fingerprint With(string? text)
    {
        var print = With(text?.Length ?? -1L);
        foreach (var letter in text ?? "")
        {
            print = print.With((long)char.ToUpperInvariant(letter));
        }

        return print;
    }
}
