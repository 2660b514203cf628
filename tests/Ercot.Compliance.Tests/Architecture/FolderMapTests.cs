using System.Runtime.CompilerServices;

namespace Ercot.Compliance.Tests.Architecture;

/// <summary>The specimens break each rule, to show that the tests of layers can fail.</summary>
public sealed class FolderMapTests
{
    private static readonly FolderMap Map = new(typeof(FolderMap).Assembly, $"{typeof(FolderMap).Namespace}.Specimens", Specimens());

    [Theory]
    [InlineData("InSignature")]
    [InlineData("InAttribute")]
    [InlineData("InBody")]
    [InlineData("InTypeTest")]
    [InlineData("InTypeArgument")]
    [InlineData("InLambda")]
    [InlineData("InLocalFunction")]
    [InlineData("InIterator")]
    [InlineData("InAsyncMethod")]
    [InlineData("InAsyncLambda")]
    public void A_reference_upward_is_found_wherever_it_hides(string type) =>
        Assert.Contains($"Low.{type} uses High.Target", Map.Upward(["Low", "High Side"]));

    [Fact]
    public void What_the_compiled_code_does_not_show_is_found_by_its_using() =>
        Assert.Contains("Low/Hidden.cs uses High", Map.Upward(["Low", "High Side"]));

    [Fact]
    public void References_downward_and_within_a_layer_are_allowed() => Assert.Empty(Map.Upward(["High Side", "Low"]));

    [Fact]
    public void A_circle_is_found_without_what_only_leads_into_it() =>
        Assert.Equal(["High.Target uses Side.Neighbour", "Side.Neighbour uses High.Target"], Map.InCircles().Order());

    [Fact]
    public void A_folder_in_no_layer_is_found() => Assert.Equal(["Side.Neighbour is in no layer"], Map.Unplaced(["Low", "Hi*"]));

    [Fact]
    public void A_file_in_another_folders_namespace_is_found() => Assert.Equal(["Stray.cs is not in the namespace of Side"], Map.Misnamed());

    private static string Specimens([CallerFilePath] string test = "") => Path.Combine(Path.GetDirectoryName(test)!, "Specimens");
}
