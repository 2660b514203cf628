using System.Text.RegularExpressions;
using Npgsql;

namespace Ercot.Compliance.Ledger.Storage;

/// <summary>Reads libpq's <c>postgres://user:password@host:port/database?name=value</c>, or Npgsql's <c>Host=…;Database=…</c>.</summary>
internal static partial class ServerAddress
{
    /// <summary>libpq's parameters that Npgsql has under other names. Npgsql's own may be given too, with underscores for spaces.</summary>
    private static readonly Dictionary<string, string> NpgsqlNames = new()
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["connect_timeout"] = "Timeout",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
    };

    /// <summary>Values that ask for what is done anyway.</summary>
    private static readonly string[] Usual =
        ["keepalives=1", "gssencmode=disable", "gssencmode=prefer", "target_session_attrs=any", "sslrootcert=system"];

    // No refusal repeats the address or a value, since it may hold a password.
    public static NpgsqlConnectionStringBuilder Parse(string address)
    {
        try
        {
            var settings = Url().Match(address) is { Success: true } url ? FromUrl(url) : new(address);
            return string.IsNullOrEmpty(settings.Host) ? throw new FormatException() : settings;
        }
        catch (Exception error) when (IsBadValue(error))
        {
            throw new DatabaseUnavailableException(
                "The database address is not understood. "
                + "Expected postgres://user:password@host:5432/database or Host=…;Username=…;Database=….");
        }
    }

    private static NpgsqlConnectionStringBuilder FromUrl(Match url)
    {
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = Part("host")?.Trim('[', ']'),
            Port = Part("port") is { } port ? ushort.Parse(port) : NpgsqlConnection.DefaultPort,
            Username = Part("user"),
            Password = Part("password"),
            Database = Part("database"),
        };
        var parameters = url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries);
        if (parameters.Contains("sslrootcert=system"))
        {
            // As in libpq, the system's roots are no use unless the name is checked too.
            settings.SslMode = SslMode.VerifyFull;
        }

        foreach (var pair in parameters.Except(Usual).Select(parameter => parameter.Split('=', 2)))
        {
            Set(settings, pair[0], Uri.UnescapeDataString(pair.ElementAtOrDefault(1) ?? ""));
        }

        return settings;

        string? Part(string name) => url.Groups[name].Value is { Length: > 0 } text ? Uri.UnescapeDataString(text) : null;
    }

    private static void Set(NpgsqlConnectionStringBuilder settings, string name, string value)
    {
        var keyword = NpgsqlNames.GetValueOrDefault(name, name.Replace('_', ' '));
        if (!settings.ContainsKey(keyword))
        {
            throw new DatabaseUnavailableException(
                $"The database address has the parameter {name}, which is not supported. Leave it out. docs/operations.md lists those that are.");
        }

        try
        {
            settings[keyword] = name == "sslmode" ? value.Replace("-", "") : value;
        }
        catch (Exception error) when (IsBadValue(error))
        {
            throw new DatabaseUnavailableException($"The database address gives the parameter {name} a value that it cannot have.");
        }
    }

    private static bool IsBadValue(Exception error) => error is ArgumentException or FormatException or OverflowException or KeyNotFoundException;

    // Uri refuses what libpq allows: no host at all, or a socket's folder in its place.
    [GeneratedRegex("""
        ^postgres(ql)?://((?<user>[^:@/?]*)(:(?<password>[^@/?]*))?@)?
        (?<host>\[[^\]]+\]|[^:@/?,\s]*)(:(?<port>\d*))?(/(?<database>[^?]*))?(\?(?<query>.*))?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Url();
}
