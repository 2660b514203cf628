using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Backups;

namespace Ercot.Compliance.Cli.Backups;

/// <summary>Names an earlier checkpoint or backup, so that a command does only what is new since then.</summary>
internal sealed class SinceFlag(string description)
{
    public Option<string?> Option { get; } = Flags.Text("--since", "FILE", description);

    public async Task<Landmark?> ReadAsync(Call call)
    {
        if (call.Get(Option) is not { } file)
        {
            return null;
        }

        await using var stream = File.Exists(file) ? File.OpenRead(file) : throw new RefusedException($"There is no file {file}.");
        var isGzip = stream.ReadByte() == 0x1F;
        stream.Position = 0;
        if (isGzip)
        {
            using var backup = await BackupReader.OpenAsync(stream, file, call.Cancellation);
            return backup.Header.End();
        }

        using var text = new StreamReader(stream);
        return Checkpoint.Parse(await text.ReadToEndAsync(call.Cancellation), file).End();
    }
}
