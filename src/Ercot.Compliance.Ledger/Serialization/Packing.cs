using System.IO.Compression;

namespace Ercot.Compliance.Ledger.Serialization;

/// <summary>Deflated binary, for events that would be many times larger as JSON.</summary>
internal static class Packing
{
    public const int MostPlaces = 12;

    public static byte[] Pack(Action<BinaryWriter> write)
    {
        using var packed = new MemoryStream();
        using (var writer = new BinaryWriter(new BufferedStream(new DeflateStream(packed, CompressionLevel.Optimal))))
        {
            write(writer);
        }

        return packed.ToArray();
    }

    public static BinaryReader Open(byte[] packed) =>
        new(new BufferedStream(new DeflateStream(new MemoryStream(packed), CompressionMode.Decompress)));

    /// <summary>The scale plus one, or 0 for nothing, and then the digits as a zigzag number. Past twelve places it is rounded.</summary>
    public static void WriteFigure(this BinaryWriter writer, decimal? figure)
    {
        if (figure is not { } given)
        {
            writer.Write((byte)0);
            return;
        }

        var value = Math.Round(given, MostPlaces);
        var digits = (long)(value / new decimal(1, 0, 0, false, value.Scale));
        writer.Write((byte)(value.Scale + 1));
        writer.Write7BitEncodedInt64(Zigzag(digits));
    }

    public static decimal? ReadFigure(this BinaryReader reader) =>
        reader.ReadByte() is > 0 and var scale && reader.Read7BitEncodedInt64() is var zigzag
            ? Straight(zigzag) * new decimal(1, 0, 0, false, (byte)(scale - 1))
            : null;

    /// <summary>So that a small negative number is as short as a small positive one.</summary>
    public static long Zigzag(long value) => (value << 1) ^ (value >> 63);

    public static long Straight(long zigzag) => (zigzag >>> 1) ^ -(zigzag & 1);

    public static int Code(bool? flag) => flag switch { null => 0, false => 1, true => 2 };

    public static bool? Flag(int code) => code == 0 ? null : code == 2;

    public static bool? ReadFlag(this BinaryReader reader) => Flag(reader.ReadByte());

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    public static List<T> ReadList<T>(this BinaryReader reader, Func<T> read) =>
        [.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => read())];
}
