namespace Ercot.Compliance.Import.Sources;

/// <summary>A private, self-deleting copy of a stream that must be read twice or out of order.</summary>
internal static class Spool
{
    public static FileStream Copy(Stream source, CancellationToken cancellation)
    {
        var path = Path.GetTempFileName();
        var copy = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 0, FileOptions.DeleteOnClose);
        try
        {
            // With no name, the copy goes even if the process is killed.
            File.Delete(path);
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
