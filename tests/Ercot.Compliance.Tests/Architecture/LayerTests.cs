using System.Runtime.CompilerServices;

namespace Ercot.Compliance.Tests.Architecture;

public sealed class LayerTests
{
    /// <summary>Each project's layers, lowest first. A folder may use lower layers, and its own as long as that makes no circle.</summary>
    private static readonly Dictionary<string, string[]> Layers = new()
    {
        ["Import"] =
        [
            "Sources Values",
            "Sheets Headers Rows",
            "Tables",
            "Telemetry",
            "Resources Reserves Regulation EnergyDeployment CapacityTests Notices Disclosures Settlement Scanning Tags",
            "Exports",
            "Frequency",
            "Catalog",
            "Scoring",
        ],
        ["Domain"] =
        [
            "Calendar Text",
            "Intake",
            "Rulebooks",
            "Facts",
            "Telemetry Metering",
            "Records",
            "Verdicts",
            "Tenure",
            "Draft.* InForce.*",
            "QualificationTests",
            "Qualification",
            "CapacityTests Dispatch",
            "Reporting Deadlines Notices Evidence Batches Serialization",
        ],
        ["Ledger"] =
        [
            "Storage Serialization",
            "Embedded Streams",
            "Rulebooks Telemetry",
            "Resources",
            "Changes",
            "Notices",
            "Commands Queries",
            "Metering Tags Dispatch CapacityTests Reporting Delivery Deadlines Incidents Evidence Audit Backups",
            "Importing",
            "Upgrades",
            "Hosting",
        ],
    };

    private static readonly Dictionary<string, FolderMap> Maps =
        Layers.Keys.ToDictionary(project => project, project => MapOf($"Ercot.Compliance.{project}"));

    public static TheoryData<string> Projects => [.. Layers.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Every_folder_is_in_a_layer(string project) => AssertNone(Maps[project].Unplaced(Layers[project]));

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folder_uses_a_higher_layer(string project) => AssertNone(Maps[project].Upward(Layers[project]));

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folders_form_a_circle(string project) => AssertNone(Maps[project].InCircles());

    [Fact]
    public void The_drafts_rules_and_those_in_force_do_not_use_each_other() =>
        AssertNone([.. Maps["Domain"].Upward(["Draft.*", "InForce.*"]), .. Maps["Domain"].Upward(["InForce.*", "Draft.*"])]);

    [Theory]
    [MemberData(nameof(Projects))]
    public void Namespaces_follow_folders(string project) => AssertNone(Maps[project].Misnamed());

    [Fact]
    public void One_folder_owns_the_SQL_against_Martens_tables() => Assert.Equal(
        [Source("Ercot.Compliance.Ledger/Streams")],
        Directory.GetFiles(Source(""), "*.cs*", SearchOption.AllDirectories)
            .Where(file => File.ReadAllText(file) is var text && (text.Contains(".mt_") || text.Contains("NoticeBookTable.Name")))
            .Select(Path.GetDirectoryName).Distinct());

    private static FolderMap MapOf(string name) => new(System.Reflection.Assembly.Load(name), name, Source(name));

    private static string Source(string folder, [CallerFilePath] string test = "") => Path.GetFullPath(Path.Combine(test, "../../../../src", folder));

    // Assert.Empty would cut the list short.
    private static void AssertNone(IEnumerable<string> offences) => Assert.True(!offences.Any(), string.Join('\n', offences));
}
