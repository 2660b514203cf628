using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>What the forgiving reader learned from the top of a file, for the threads that scan the rest.</summary>
internal sealed record PlainLayout(Header Header, byte Separator, char? DecimalMark, bool? DayFirst, ZoneClock Clock, bool NeedsOffset);
