using Wolverine.Attributes;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>The durable message behind a notice. It is stale, and ignored, once the notice has had more attempts than it names.</summary>
[MessageIdentity("deliver-notice")]
public sealed record DeliverNotice(string Stream, string NoticeId, int Attempts);
