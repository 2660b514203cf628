using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Import.Sources;

/// <summary>Inputs that can be read more than once, even at the same time: pipes and uploads are copied to disk when first opened.</summary>
internal sealed class Rereadable : IDisposable
{
    private readonly List<FileStream> copies = [];
    private readonly ReadOptions options;
    private readonly CancellationToken cancellation;

    public Rereadable(IEnumerable<Input> inputs, ReadOptions options, CancellationToken cancellation) =>
        (Inputs, this.options, this.cancellation) = ([.. inputs.Select(Repeatable)], options, cancellation);

    public List<Input> Inputs { get; }

    public static FileStream OpenFile(string path) => path == "" || path.Contains('\0')
        ? throw new FileNotFoundException()
        : new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0, FileOptions.SequentialScan);

    public void Dispose() => copies.ForEach(copy => copy.Dispose());

    private Input Repeatable(Input input)
    {
        FileStream? copy = null;
        return input.Open is null && Directory.Exists(input.Name) ? input : Input.Stream(input.Name, () =>
        {
            if (copy is null)
            {
                var stream = input.Open?.Invoke() ?? OpenFile(input.Name);
                if (stream is FileStream { CanSeek: true })
                {
                    return stream;
                }

                using (stream)
                using (var watched = new Inflow(stream, false, (_, total) => options.Progress?.Invoke(Headway.Reading(input.Name, 0, total, null))))
                {
                    copies.Add(copy = Spool.Copy(watched, cancellation));
                }
            }

            // The reader disposes of what it opens, and the copy must outlive that.
            return new FileStream(new(copy.SafeFileHandle.DangerousGetHandle(), ownsHandle: false), FileAccess.Read, 0) { Position = 0 };
        });
    }
}
