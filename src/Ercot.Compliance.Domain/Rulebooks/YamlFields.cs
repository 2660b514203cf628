using System.Collections.Immutable;
using System.Globalization;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace Ercot.Compliance.Domain.Rulebooks;

/// <summary>A YAML mapping read strictly: anything unexpected is refused with its line.</summary>
internal sealed class YamlFields
{
    private const int DeepestNesting = 16;

    private readonly YamlMappingNode node;
    private readonly string file;

    private YamlFields(YamlNode node, string file, IReadOnlyCollection<string> keys)
    {
        this.file = file;
        this.node = node as YamlMappingNode ?? throw Refuse(node, "Expected keys with values, such as \"value: 5\".");
        if (this.node.Children.Keys.FirstOrDefault(key => !keys.Contains(Scalar(key))) is { } unknown)
        {
            throw Refuse(unknown, new Message($"\"{unknown}\" is not a key here.").SuggestingTerm(Scalar(unknown), keys));
        }
    }

    public static YamlFields Parse(string yaml, string file, params string[] keys)
    {
        var stream = new YamlStream();
        try
        {
            RefuseUnboundedShapes(yaml, file);
            stream.Load(new StringReader(yaml));
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var line = error is YamlException placed ? (int)placed.Start.Line : 0;
            throw new RefusedException(new Fault(new(file, line), null, null, $"This is not valid YAML: {error.Message}"));
        }

        return stream.Documents.Count == 1
            ? new(stream.Documents[0].RootNode, file, keys)
            : throw new RefusedException(new Fault(new(file, 0), null, null, "Expected one YAML document."));
    }

    public bool Has(string key) => node.Children.ContainsKey(key);

    public YamlFields? Mapping(string key, params IReadOnlyCollection<string> keys) => Has(key) ? new(node[key], file, keys) : null;

    public IEnumerable<YamlFields> Sequence(string key, params string[] keys) => !Has(key) ? [] : node[key] is YamlSequenceNode items
        ? items.Select(item => new YamlFields(item, file, keys))
        : throw Refuse(key, "Expected a list.");

    /// <summary>A list of names, each of which must be among those allowed. Null when the key is absent.</summary>
    public ImmutableArray<T>? Choices<T>(string key, IReadOnlyCollection<T> allowed) where T : struct, Enum =>
        !Has(key) ? null
        : node[key] is not YamlSequenceNode items ? throw Refuse(key, "Expected a list.")
        : [
            .. items.Select(item => Names.Find<T>(Scalar(item)) is { } found && allowed.Contains(found)
                ? found
                : throw Refuse(item, $"\"{item}\" cannot be chosen here: use {Say.List(allowed.Select(Names.Name), "or")}.")).Distinct().Order(),
        ];

    public string? OptionalText(string key) => Has(key) && Scalar(node[key]).Trim() is { Length: > 0 } text ? text : null;

    public string Text(string key) => OptionalText(key) ?? throw Refuse(node, $"\"{key}\" is missing.");

    public decimal Number(string key) =>
        decimal.TryParse(Text(key), NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign, null, out var number)
            ? number
            : throw Refuse(key, $"\"{Text(key)}\" is not a number.");

    public LocalDate Date(string key) => Typed.Date(Text(key)) ?? throw Refuse(key, $"\"{Text(key)}\" is not a date such as 2025-01-31.");

    public RefusedException Refuse(string key, string problem) => Refuse(Has(key) ? node[key] : node, problem);

    // The loader recurses, so deep nesting or an alias inside its own anchor would overflow the stack and end the process.
    private static void RefuseUnboundedShapes(string yaml, string file)
    {
        var (parser, depth) = (new Parser(new StringReader(yaml)), 0);
        while (parser.MoveNext() && parser.Current is { } next)
        {
            depth += next.NestingIncrease;
            if (next is AnchorAlias || depth > DeepestNesting)
            {
                var problem = next is AnchorAlias ? "A rulebook cannot use an alias; write the value out." : "This is nested too deeply.";
                throw new RefusedException(new Fault(new(file, (int)next.Start.Line), null, null, problem));
            }
        }
    }

    private string Scalar(YamlNode value) =>
        value is YamlScalarNode { Value: { } text } && !text.Contains('\0') ? text : throw Refuse(value, "Expected a single value.");

    private RefusedException Refuse(YamlNode at, Message problem) => new(new Fault(new(file, (int)at.Start.Line), null, null, problem));
}
