namespace Ercot.Compliance.Import.Sources;

/// <summary>Private, self-deleting files for bytes that must be read twice or out of order.</summary>
internal static class Spool
{
    public static FileStream Create()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 0);

        // With no name, the file goes even if the process is killed.
        File.Delete(path);
        return file;
    }

    public static FileStream Copy(Stream source, CancellationToken cancellation)
    {
        var copy = Create();
        try
        {
            var block = new byte[1 << 18];
            while (source.Read(block) is > 0 and var count)
            {
                cancellation.ThrowIfCancellationRequested();
                copy.Write(block, 0, count);
                if (copy.Position > Limits.UnpackedBytes)
                {
                    throw new IOException($"A stream may hold at most {Limits.UnpackedBytes >> 30} GB.");
                }
            }

            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }
}
