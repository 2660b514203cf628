namespace Ercot.Compliance.Reports.Tests.Samples;

/// <summary>The formats as theory data, by name because the enum is internal.</summary>
public sealed class LaidOutFormats() : TheoryData<string>("Table", "Csv", "Html", "Pdf", "Xlsx");

/// <summary>The formats that are read as pages.</summary>
public sealed class PageFormats() : TheoryData<string>("Table", "Html", "Pdf");
