using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Web.Importing;

/// <summary>An upload's files in the database, in parts, so that none is ever whole in memory.</summary>
internal static class UploadFiles
{
    private const int PartBytes = 1 << 20;

    public static async Task StoreAsync(NpgsqlDataSource source, string id, SentFiles files, CancellationToken cancellation)
    {
        var buffer = new byte[PartBytes];
        foreach (var (file, input) in files.Inputs.Index())
        {
            await using var stream = input.Open!();
            for (var part = 0; await stream.ReadAtLeastAsync(buffer, PartBytes, false, cancellation) is > 0 and var length; part++)
            {
                await source.ExecuteAsync(
                    "insert into ercot_transient.upload_part values ($1, $2, $3, $4)", [id, file, part, buffer.AsMemory(0, length)], cancellation);
            }
        }
    }

    public static async Task LoadAsync(NpgsqlDataSource source, Upload upload, SentFiles files, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        foreach (var (file, name) in upload.Names.Index())
        {
            await using var copy = files.Add(name);
            await foreach (var bytes in connection.RowsAsync(
                "select bytes from ercot_transient.upload_part where upload = $1 and file = $2 order by part",
                [upload.Id, file], row => (byte[])row[0], cancellation))
            {
                await copy.WriteAsync(bytes, cancellation);
            }
        }
    }
}
