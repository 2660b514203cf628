namespace Ercot.Compliance.Import.Sources;

/// <summary>The rest of a file cannot be read. It is caught, and made a fault, where the file was opened.</summary>
internal class UnreadableException(int line, string problem) : Exception(problem)
{
    public int Line { get; } = line;
}

/// <summary>It is of a kind that holds only tables, so it is refused even as a member of a folder.</summary>
internal class DamagedException(int line, string problem) : UnreadableException(line, problem);

/// <summary>An archive passed a limit, so none of its other members is opened.</summary>
internal sealed class OversizeException(string problem) : Exception(problem);
