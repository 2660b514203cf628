using System.Text.Json;
using System.Text.Json.Serialization;
using Ercot.Compliance.Domain.Regulation;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>
/// Stores a set of hours by its runs, since most of it is all ones or all zeros: the first byte's number, the length, then each
/// byte with how often it comes in a row, and how many zero bytes follow. A count of one is left out, by the low bit of the other.
/// </summary>
internal sealed class HourSetConverter : JsonConverter<HourSet>
{
    public override HourSet Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var runs = new BinaryReader(new MemoryStream(reader.GetBytesFromBase64()));
        var (firstByte, bits) = (runs.Read7BitEncodedInt(), new byte[runs.Read7BitEncodedInt()]);
        for (var at = 0; at < bits.Length;)
        {
            var (value, zeros) = (runs.ReadByte(), runs.Read7BitEncodedInt());
            var length = (zeros & 1) == 0 ? 1 : runs.Read7BitEncodedInt();
            bits.AsSpan(at, length).Fill(value);
            at += length + (zeros >> 1);
        }

        return new(firstByte, bits);
    }

    public override void Write(Utf8JsonWriter writer, HourSet value, JsonSerializerOptions options)
    {
        using var bytes = new MemoryStream();
        using var runs = new BinaryWriter(bytes);
        var bits = value.Bits;
        runs.Write7BitEncodedInt(value.FirstByte);
        runs.Write7BitEncodedInt(bits.Length);
        for (var at = 0; at < bits.Length;)
        {
            var length = RunOf(bits[at], bits, at);
            var zeros = RunOf(0, bits, at + length);
            runs.Write(bits[at]);
            runs.Write7BitEncodedInt((zeros << 1) | (length > 1 ? 1 : 0));
            if (length > 1)
            {
                runs.Write7BitEncodedInt(length);
            }

            at += length + zeros;
        }

        writer.WriteBase64StringValue(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    private static int RunOf(byte value, byte[] bits, int from) =>
        bits.AsSpan(from).IndexOfAnyExcept(value) is >= 0 and var length ? length : bits.Length - from;
}
