using System.Text.Json;
using System.Text.Json.Serialization;
using Ercot.Compliance.Domain.Regulation;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>
/// Stores a set of hours by its runs, since most of it is all ones or all zeros: the first byte's number, the length,
/// then how often each byte comes in a row, and that byte.
/// </summary>
internal sealed class HourSetConverter : JsonConverter<HourSet>
{
    public override HourSet Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var runs = new BinaryReader(new MemoryStream(reader.GetBytesFromBase64()));
        var (firstByte, bits) = (runs.Read7BitEncodedInt(), new byte[runs.Read7BitEncodedInt()]);
        for (int at = 0, length; at < bits.Length; at += length)
        {
            length = runs.Read7BitEncodedInt();
            bits.AsSpan(at, length).Fill(runs.ReadByte());
        }

        return new(firstByte, bits);
    }

    public override void Write(Utf8JsonWriter writer, HourSet value, JsonSerializerOptions options)
    {
        using var bytes = new MemoryStream();
        using var runs = new BinaryWriter(bytes);
        runs.Write7BitEncodedInt(value.FirstByte);
        runs.Write7BitEncodedInt(value.Bits.Length);
        for (ReadOnlySpan<byte> rest = value.Bits; !rest.IsEmpty;)
        {
            var length = rest.IndexOfAnyExcept(rest[0]) is >= 0 and var other ? other : rest.Length;
            runs.Write7BitEncodedInt(length);
            runs.Write(rest[0]);
            rest = rest[length..];
        }

        writer.WriteBase64StringValue(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }
}
