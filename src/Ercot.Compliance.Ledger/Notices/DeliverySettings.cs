namespace Ercot.Compliance.Ledger.Notices;

/// <summary>How notices leave. The variables are described in docs/notices.md.</summary>
internal sealed record DeliverySettings
{
    public const string SmtpVariable = "ERCOT_COMPLIANCE_SMTP";

    public const string FromVariable = "ERCOT_COMPLIANCE_MAIL_FROM";

    public const string SecretVariable = "ERCOT_COMPLIANCE_WEBHOOK_SECRET";

    public const string RetryVariable = "ERCOT_COMPLIANCE_RETRY_SECONDS";

    public Uri? Smtp { get; init; }

    /// <summary>Write mail as files even though this ledger has sent it by SMTP before.</summary>
    public bool FilesOnly { get; init; }

    public string Sender { get; init; } = "compliance@localhost";

    public string? WebhookSecret { get; init; }

    public Duration Timeout { get; init; } = Duration.FromSeconds(20);

    /// <summary>How long a receiver that keeps failing is left alone.</summary>
    public Duration BreakDuration { get; init; } = Duration.FromSeconds(30);

    /// <summary>The waits between attempts. When they run out, after about two days, the notice has failed for good.</summary>
    public IReadOnlyList<Duration> Waits { get; init; } =
    [
        Duration.FromSeconds(10), Duration.FromMinutes(1), Duration.FromMinutes(5), Duration.FromMinutes(30),
        Duration.FromHours(2), Duration.FromHours(6), Duration.FromHours(12), Duration.FromHours(24),
    ];

    public static DeliverySettings From(Func<string, string?> variable)
    {
        var (smtp, from) = (variable(SmtpVariable), variable(FromVariable));
        Uri? server = null;
        if (smtp is not (null or "none")
            && !(Uri.TryCreate(smtp, UriKind.Absolute, out server) && server.Scheme is "smtp" or "smtps" && server.Host != ""))
        {
            throw new RefusedException($"{SmtpVariable} is not understood. Expected smtp://host:587, smtps://user:password@host or none.");
        }

        if (from is null ? server is not null : !MimeKit.MailboxAddress.TryParse(from, out _))
        {
            throw new RefusedException($"{FromVariable} must be the address that notices are sent from.");
        }

        var settings = new DeliverySettings { Smtp = server, FilesOnly = smtp == "none", WebhookSecret = variable(SecretVariable) };
        if (variable(RetryVariable)?.Split(',').Select(WaitOf).ToList() is { } waits)
        {
            settings = settings with { Waits = waits, BreakDuration = Duration.Min(settings.BreakDuration, waits[0] * 3) };
        }

        return from is null ? settings : settings with { Sender = from };
    }

    private static Duration WaitOf(string text) => int.TryParse(text, out var seconds) && seconds > 0
        ? Duration.FromSeconds(seconds)
        : throw new RefusedException($"{RetryVariable} has \"{text}\". Expected the seconds before each further attempt, such as 10,60,3600.");
}
