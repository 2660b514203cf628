namespace Ercot.Compliance.Cli.Shell;

/// <summary><c>--format</c>, with the formats that one command offers. The first is the default.</summary>
internal sealed class FormatOption : Option<string?>
{
    public FormatOption(string[] formats) : base("--format")
    {
        (Formats, HelpName, Description) = (formats, "FORMAT", $"{Say.List(formats, "or")}. Default: {formats[0]}.");
        Validators.Add(result =>
        {
            if (result.Tokens is [var given] && !formats.Contains(given.Value))
            {
                result.AddError($"--format is \"{given.Value}\". Expected {Say.List(formats, "or")}.");
            }
        });
    }

    public IReadOnlyList<string> Formats { get; }
}
