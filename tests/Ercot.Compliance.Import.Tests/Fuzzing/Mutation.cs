using Ercot.Compliance.Import.Tests.Scoring;

namespace Ercot.Compliance.Import.Tests.Fuzzing;

/// <summary>Damages bytes in a few places, mostly with the characters that parsers care about.</summary>
internal static class Mutation
{
    private static readonly string[] Pieces =
    [
        "\"", "\"\"", ",", ";", "\t", "\n", "\r", " ", "\0", "\u001F", ".", "-", "+", ":", "/", "0", "6", "9", "24", "e", "E99", "T", "Z", "Y",
        "N", "(", "é", "−", "\uFEFF", "99999999999999999999999999999999",
    ];

    public static byte[] Of(byte[] bytes, Random random)
    {
        for (var count = random.Next(1, 4); count > 0 && bytes.Length > 0; count--)
        {
            var at = random.Next(bytes.Length);
            bytes = random.Next(10) switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], .. bytes[Math.Min(bytes.Length, at + random.Next(1, 12))..]],
                2 or 3 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                var kind => [.. bytes[..at], .. Utf8(random.Pick(Pieces)), .. bytes[(at + (kind % 2))..]],
            };
        }

        return bytes;
    }
}
