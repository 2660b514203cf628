using System.Collections;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Reports.Tests;

/// <summary>A list that is added to the report must not be forgotten in any of the places that go through the lists.</summary>
public sealed class ReportSectionTests
{
    public static TheoryData<string> Sections =>
    [
        .. from property in typeof(MonthlyReport).GetProperties()
           where property.PropertyType.IsGenericType && property.PropertyType.GetGenericTypeDefinition() == typeof(IReadOnlyList<>)
           where property.Name != nameof(MonthlyReport.RulesNotApplied)
           select property.Name,
    ];

    [Theory]
    [MemberData(nameof(Sections))]
    public void A_QSEs_copy_sifts_it(string section) => Assert.True(Reads(section, report => report.For("QALAMO")));

    [Theory]
    [MemberData(nameof(Sections))]
    public void Two_reports_are_compared_on_it(string section) => Assert.True(Reads(section, report => ReportDifferences.Between(report, report)));

    [Theory]
    [MemberData(nameof(Sections))]
    public void The_document_shows_it(string section) => Assert.True(Reads(section, report => MonthlyReportFile.Render(report, Format.Html)));

    [Fact]
    public void Every_reserve_has_a_list_of_its_deployments() =>
        Assert.All(Services.Reserves, service => Assert.NotNull(typeof(MonthlyReport).GetProperty(service.ToString())));

    private static bool Reads(string section, Action<MonthlyReport> use)
    {
        var (report, property) = (Fleet.Report(), typeof(MonthlyReport).GetProperty(section)!);
        var rows = (Watched)Activator.CreateInstance(typeof(NoRows<>).MakeGenericType(property.PropertyType.GenericTypeArguments))!;
        property.SetValue(report, rows);
        use(report);
        return rows.WasRead;
    }

    private abstract class Watched
    {
        public bool WasRead { get; protected set; }
    }

    private sealed class NoRows<T> : Watched, IReadOnlyList<T>
    {
        public int Count => Read().Count;

        public T this[int index] => Read()[index];

        public IEnumerator<T> GetEnumerator() => Read().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private List<T> Read()
        {
            WasRead = true;
            return [];
        }
    }
}
