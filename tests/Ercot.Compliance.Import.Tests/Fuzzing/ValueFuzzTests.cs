using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Scanning;
using Ercot.Compliance.Import.Tests.Scoring;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Tests.Fuzzing;

/// <summary>Each parser of a cell against another way to read the same text.</summary>
public class ValueFuzzTests
{
    private static readonly DateTimeFormatInfo OurCenturies = new() { Calendar = new GregorianCalendar { TwoDigitYearMax = 2089 } };

    private static readonly string[] Times =
    [
        "2024-05-06T14:05:09.25-05:00", "12/31/2024 11:59:58 PM", "6 May 2024 01:02", "2024-02-29 23:00:00Z", "Monday, May 6, 2024 2:05 AM",
        "06-May-24 14:05:00 +0530", "5/6/24 12 PM",
    ];

    [Fact]
    public void A_number_is_read_as_the_framework_reads_it_under_either_mark() => Seeds.Each(50_000, random =>
    {
        var text = Number(random);
        var read = Numbers.TryParse(text, '.', out var value);

        // The framework takes a comma anywhere in the whole part; we take it only between true thousands.
        var known = decimal.TryParse(text, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out var expected);
        Assert.True(read ? known && value == expected : !known || text.Contains(','), text);

        var swapped = text.Replace('.', ';').Replace(',', '.').Replace(';', ',');
        Assert.True(Numbers.TryParse(swapped, ',', out var same) == read && (!read || same == value), swapped);
    });

    [Fact]
    public void The_fast_path_reads_a_number_as_the_forgiving_reader_does_or_leaves_it() => Seeds.Each(50_000, random =>
    {
        var (text, mark, block) = (Number(random), random.Pick('.', ','), new Block(64));
        Encoding.ASCII.GetBytes(text + Number(random), block.Bytes);
        var expected = Words.MarksBadSample(text) ? PlainPower.Bad
            : Numbers.TryParse(text, mark, out var mw) && Math.Abs(mw) <= 1_000_000 ? Sample.ToMicrowatts(mw)
            : PlainPower.Unknown;

        Assert.True(new PlainPower(mark).Read(block, new(0, text.Length)) == expected, text);
    });

    [Fact]
    public void A_time_is_read_as_the_framework_reads_it() => Seeds.Each(50_000, random =>
    {
        var text = Damaged(random.Pick(Times), random);
        if (Stamps.Parse(text, null, out var stamp) == StampProblem.None
            && DateTimeOffset.TryParse(text, OurCenturies, DateTimeStyles.AssumeUniversal, out var expected))
        {
            // The framework rounds a long fraction that we cut.
            var read = stamp.LocalMilliseconds - ((stamp.OffsetSeconds ?? 0) * 1000L);
            Assert.True(expected.ToUnixTimeMilliseconds() - read is 0 or 1, text);
        }
    });

    [Fact]
    public void The_fast_path_reads_a_time_that_is_nearly_the_last_one_as_the_forgiving_reader_does() => Seeds.Each(20_000, random =>
    {
        var (clock, block) = (ZoneClock.Of(null), new Block(64));
        var times = new PlainTimes(new(null!, (byte)'\t', '.', null, clock, NeedsOffset: false));
        var text = Encoding.ASCII.GetBytes(random.Pick([.. Times, "2024-11-03 01:59:59,5", "2024-03-10 01:00:00", "2024-05-06 24:00:00"]));
        for (var row = 0; row < 4; row++)
        {
            text.CopyTo(block.Bytes, 0);
            var problem = Stamps.Parse(Encoding.ASCII.GetString(text).Trim(), null, out var stamp);
            var placing = problem == StampProblem.None ? clock.Place(stamp) : default;
            var read = times.Read(block, new(0, text.Length), row);
            Assert.Equal(placing.Count == 0 ? PlainTimes.Unknown : placing.First, read);
            Assert.True(placing.Count == 0 || read + times.RepeatsAfter == placing.Last);
            text[random.Next(text.Length)] = random.Pick("00123456789 :/.-"u8);
        }
    });

    [Fact]
    public void An_hour_ending_is_read_as_its_grammar_says() => Seeds.Each(20_000, random =>
    {
        var text = Damaged(random.Pick("1", "24", "HE 07", "0100", "2400", "02:00", "25:00:00", "7.0"), random);
        var match = Regex.Match(text, @"^([Hh][Ee]\s*)?((?<hour>[0-9]{1,2})00|(?<hour>[0-9]{1,2})(:00(:00)?|[.,]00?)?)\z");
        int? expected = match.Success && int.Parse(match.Groups["hour"].Value) is >= 1 and <= 25 and var hour ? hour : null;

        Assert.True(ClockTimes.HourEnding(text) == expected, text);
    });

    private static string Number(Random random) => new(random.GetItems<char>("00112233445566778899..,-+e", random.Next(1, random.Pick(6, 12, 40))));

    private static string Damaged(string text, Random random) => Encoding.UTF8.GetString(Mutation.Of(Utf8(text), random));
}
