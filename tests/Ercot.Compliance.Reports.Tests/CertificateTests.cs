namespace Ercot.Compliance.Reports.Tests;

public class CertificateTests
{
    [Theory]
    [ClassData<LaidOutFormats>]
    public void It_gives_the_test_and_its_source_and_does_not_speak_for_ERCOT(string name)
    {
        var (certificate, format) = (Audit.Certificate(), Enum.Parse<Format>(name));
        var words = CertificateFile.Render(certificate, format).Words(format);

        Assert.Contains("It is not issued by ERCOT.", words);
        Assert.Contains($"Number {certificate.Number}", words);
        Assert.Contains("Valid through 2027-01-10", words);
        Assert.Contains("events.csv, line 5", words);
        Assert.Contains("term-years = 5 years", words);
    }

    [Fact]
    public void Long_findings_still_fit_on_one_page()
    {
        var findings = string.Join(' ', Enumerable.Repeat("At minute 5 it was within 5 MW.", 60));

        Assert.Contains(findings, Assert.Single(CertificateFile.Render(Audit.Certificate() with { Findings = findings }, Format.Pdf).Pages()));
    }

    [Fact]
    public void One_that_has_ended_says_so_on_its_single_page_and_is_not_called_valid()
    {
        var ended = Audit.Certificate() with { EndedSince = "Disqualified on 2024-05-06." };
        var page = Assert.Single(CertificateFile.Render(ended, Format.Pdf).Pages());

        Assert.Contains("This qualification has since ended. Disqualified on 2024-05-06.", page);
        Assert.DoesNotContain("Valid through", page);
    }
}
