using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>A day of SCED runs. Of each run it keeps only the few bytes that repeats and the screening estimate need.</summary>
internal sealed class ScedDayTally(string name, LocalDate day, Source source) : DayTally(Disclosure.ErcotSced, name, day, source)
{
    /// <summary>A list that doubled would leave nearly half of its room unused at 288 runs.</summary>
    private const int RunsGrownBy = 100;

    private readonly CheckLog log = new(null, "");
    private List<ScreenedRun>? open = [];
    private byte[] packed = [];

    public Admission Add(ScedRow row)
    {
        var runs = open ??= ScreenedRun.Unpack(packed);
        var (print, limits) = (default(Fingerprint), row.Published);
        print = print.With(row.At.ToUnixTimeMilliseconds()).With(row.Qse).With(row.Status).With((long)row.Kind).With(row.Intermittent)
            .With(row.PowerMw).With(row.BasePointMw).With(row.HslMw).With(row.LslMw).With(row.Carried).With(row.RrsDeployed)
            .With(limits.HaslMw).With(limits.LaslMw).With(limits.HdlMw).With(limits.LdlMw)
            .With(row.RampUpMwPerMinute).With(row.RampDownMwPerMinute).With(row.EmergencyRampMwPerMinute);
        var run = ScreenedRun.Of(row, (int)(row.At - Midnight).TotalMilliseconds, (uint)print.Value);
        var place = runs.Count > 0 && runs[^1].Millisecond >= run.Millisecond ? runs.BinarySearch(run, ScreenedRun.ByTime) : ~runs.Count;
        if (place >= 0)
        {
            return runs[place].Print == run.Print ? Admission.Repeat : Admission.Conflict;
        }

        runs.Capacity += runs.Count == runs.Capacity ? Math.Max(RunsGrownBy, runs.Count / 4) : 0;
        runs.Insert(~place, run);
        Design = row.Design;
        Count(row.At, row.Qse, row.Kind, row.Carried, print);
        RunChecks.Run(row, log);
        return Admission.New;
    }

    public void Pack() => (packed, open) = (open is null ? packed : ScreenedRun.Pack(open), null);

    public override DisclosedDay Summarise() => Summarise(log, Screening.Tally(CollectionsMarshal.AsSpan(open ?? ScreenedRun.Unpack(packed))));
}
