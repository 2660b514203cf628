using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Import.Sources;

/// <summary>Puts a failure to read a file into the user's words.</summary>
internal static class ReadFailures
{
    /// <summary>Null for an error that is not the file's doing.</summary>
    public static Fault? Describe(string file, Exception error)
    {
        var problem = error switch
        {
            UnreadableException => error.Message,
            FileNotFoundException or DirectoryNotFoundException => "There is no such file or folder.",
            UnauthorizedAccessException => "Permission to read it was denied.",
            InvalidDataException or EndOfStreamException => "The archive is damaged, cut short, or packed by a method other than Deflate.",
            IOException => $"It could not be read: {error.Message}",
            _ => null,
        };
        return problem is null ? null : new(new(file, (error as UnreadableException)?.Line ?? 0), null, null, problem);
    }
}
