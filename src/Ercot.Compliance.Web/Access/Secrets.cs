using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Ercot.Compliance.Web.Access;

/// <summary>The secrets of tokens and links. With 256 random bits there is nothing to guess, so a plain hash keeps them safe.</summary>
internal static class Secrets
{
    public static string New() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    public static byte[] Hash(string secret) => SHA256.HashData(Encoding.UTF8.GetBytes(secret));
}
