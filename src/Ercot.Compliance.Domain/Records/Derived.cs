using Ercot.Compliance.Domain.Facts;

namespace Ercot.Compliance.Domain.Records;

/// <summary>A fact that a Resource must hold because of others' facts, so that its own are all that a rule needs.</summary>
/// <param name="Key">Of the giver's fact whose file and line it cites.</param>
internal sealed record Derived(Resource Taker, Fact Fact, Resource Giver, string Key);
