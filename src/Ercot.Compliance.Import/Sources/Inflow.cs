using System.Security.Cryptography;

namespace Ercot.Compliance.Import.Sources;

/// <summary>Bytes on their way in. The first can be looked at before they are read; all are counted, and may be hashed.</summary>
internal sealed class Inflow : Stream
{
    private const int HeadBytes = 1 << 16;

    private readonly Stream inner;
    private readonly Watcher watch;
    private readonly IncrementalHash? hash;
    private ReadOnlyMemory<byte> unreadHead;

    public Inflow(Stream inner, bool hashed, Watcher watch)
    {
        (this.inner, this.watch) = (inner, watch);
        Seekable = inner.CanSeek && inner.Position == 0 ? inner : null;
        var head = new byte[HeadBytes];
        unreadHead = Head = head.AsMemory(0, inner.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
        hash = hashed ? IncrementalHash.CreateHash(HashAlgorithmName.SHA256) : null;
    }

    /// <summary>Sees each block, which is empty at the end, and the count of bytes so far.</summary>
    public delegate void Watcher(ReadOnlySpan<byte> block, long total);

    public ReadOnlyMemory<byte> Head { get; }

    public bool HeadIsAll => Head.Length < HeadBytes;

    /// <summary>The same bytes for random access, where their source allows it.</summary>
    public Stream? Seekable { get; }

    public long BytesRead { get; private set; }

    /// <summary>Whether a read has met the end.</summary>
    public bool Ended { get; private set; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => BytesRead; set => throw new NotSupportedException(); }

    /// <summary>Of the bytes read so far.</summary>
    public string Sha256() => hash is null ? "" : Convert.ToHexStringLower(hash.GetCurrentHash());

    /// <summary>For a file whose rest was read by other means.</summary>
    public string Sha256OfAll()
    {
        for (var block = new byte[Ended ? 0 : 1 << 18]; hash is not null && !Ended;)
        {
            Take(block);
        }

        return Sha256();
    }

    public override int Read(Span<byte> buffer)
    {
        if (buffer.IsEmpty)
        {
            return 0;
        }

        var count = Take(buffer);
        watch(buffer[..count], BytesRead += count);
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        hash?.Dispose();
        base.Dispose(disposing);
    }

    private int Take(Span<byte> buffer)
    {
        var count = Math.Min(unreadHead.Length, buffer.Length);
        unreadHead.Span[..count].CopyTo(buffer);
        unreadHead = unreadHead[count..];
        if (count == 0 && !HeadIsAll)
        {
            count = inner.Read(buffer);
        }

        Ended = count == 0;
        hash?.AppendData(buffer[..count]);
        return count;
    }
}
