using System.Runtime.CompilerServices;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Scanning;

internal enum PlainFlag
{
    No,
    Yes,
    Empty,
    Bad,
    Unknown,
}

internal static class PlainFlags
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlainFlag Read(Block block, Cell cell) =>
        cell.Length == 1 && block.Bytes[cell.Start] is var letter && (letter == 'Y' | letter == 'N')
            ? (PlainFlag)(letter & 1)
            : ReadWord(block, cell);

    private static PlainFlag ReadWord(Block block, Cell cell) => block.Text(cell) is var text && Words.Flag(text) is { } flag
        ? (flag ? PlainFlag.Yes : PlainFlag.No)
        : text.IsEmpty ? PlainFlag.Empty : Words.MarksBadSample(text) ? PlainFlag.Bad : PlainFlag.Unknown;
}
