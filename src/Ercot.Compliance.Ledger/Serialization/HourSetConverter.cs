using System.Text.Json;
using System.Text.Json.Serialization;

namespace Ercot.Compliance.Ledger.Serialization;

/// <summary>
/// Stores a set of hours as variable-length numbers: the first block's, the count of blocks, and for each block the count of its
/// runs and then each run's distance from the last and its length. A length of one is left out, by the low bit of the distance.
/// </summary>
internal sealed class HourSetConverter : JsonConverter<HourSet>
{
    public override HourSet Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var numbers = new BinaryReader(new MemoryStream(reader.GetBytesFromBase64()));
        var (firstBlock, blocks) = (numbers.Read7BitEncodedInt(), new HourBlock[numbers.Read7BitEncodedInt()]);
        for (var block = 0; block < blocks.Length; block++)
        {
            var bounds = new ushort[numbers.Read7BitEncodedInt() * 2];
            for (int run = 0, at = 0; run < bounds.Length; run += 2)
            {
                var distance = numbers.Read7BitEncodedInt();
                bounds[run] = (ushort)(at += distance >> 1);
                bounds[run + 1] = (ushort)(at += (distance & 1) == 0 ? 1 : numbers.Read7BitEncodedInt());
            }

            blocks[block] = new(bounds);
        }

        return new(firstBlock, blocks);
    }

    public override void Write(Utf8JsonWriter writer, HourSet value, JsonSerializerOptions options)
    {
        using var bytes = new MemoryStream();
        using var numbers = new BinaryWriter(bytes);
        numbers.Write7BitEncodedInt(value.FirstBlock);
        numbers.Write7BitEncodedInt(value.Blocks.Length);
        foreach (var bounds in value.Blocks.Select(block => block.Bounds))
        {
            numbers.Write7BitEncodedInt(bounds.Length / 2);
            for (var run = 0; run < bounds.Length; run += 2)
            {
                var (distance, length) = (bounds[run] - (run == 0 ? 0 : bounds[run - 1]), bounds[run + 1] - bounds[run]);
                numbers.Write7BitEncodedInt((distance << 1) | (length > 1 ? 1 : 0));
                if (length > 1)
                {
                    numbers.Write7BitEncodedInt(length);
                }
            }
        }

        writer.WriteBase64StringValue(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }
}
