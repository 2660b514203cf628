using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Ercot.Compliance.Ledger.Streams;

/// <summary>
/// What is hashed, as docs/audit.md defines it. PostgreSQL does not keep a jsonb value's bytes, so the hash is of the value
/// and not of its spelling: members sorted, strings unescaped and preceded by their length.
/// </summary>
internal static class HashChain
{
    public const string Header = "hash";

    public static StreamHead Start(string stream) => new(stream, 0, "");

    public static StreamHead Next(StreamHead previous, string type, JsonElement data)
    {
        var bytes = new ArrayBufferWriter<byte>();
        WriteText(bytes, previous.Hash);
        WriteText(bytes, previous.Stream);
        WriteText(bytes, $"{previous.Version + 1}");
        WriteText(bytes, type);
        Write(bytes, data);
        return new(previous.Stream, previous.Version + 1, Convert.ToHexStringLower(SHA256.HashData(bytes.WrittenSpan)));
    }

    private static void Write(ArrayBufferWriter<byte> bytes, JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                bytes.Write("{"u8);
                foreach (var member in value.EnumerateObject().OrderBy(member => member.Name, StringComparer.Ordinal))
                {
                    WriteText(bytes, member.Name);
                    Write(bytes, member.Value);
                }

                bytes.Write("}"u8);
                break;
            case JsonValueKind.Array:
                bytes.Write("["u8);
                foreach (var item in value.EnumerateArray())
                {
                    Write(bytes, item);
                }

                bytes.Write("]"u8);
                break;
            case JsonValueKind.String:
                WriteText(bytes, value.GetString()!);
                break;
            default:
                // jsonb keeps a number's digits, but not the sign of a zero.
                var literal = value.GetRawText();
                Encoding.UTF8.GetBytes((literal.Trim('-', '0', '.') == "" ? literal.TrimStart('-') : literal) + ";", bytes);
                break;
        }
    }

    private static void WriteText(ArrayBufferWriter<byte> bytes, string text)
    {
        Encoding.UTF8.GetBytes($"{Encoding.UTF8.GetByteCount(text)}:", bytes);
        Encoding.UTF8.GetBytes(text, bytes);
    }
}
