using System.Security.Cryptography;
using Microsoft.Win32.SafeHandles;

namespace Ercot.Compliance.Import.Sources;

/// <summary>Bytes on their way in. The first can be looked at before they are read; all are counted, and may be hashed.</summary>
internal sealed class Inflow : Stream
{
    private const int HeadBytes = 1 << 16;

    private readonly Stream inner;
    private readonly Watcher watch;
    private IncrementalHash? hash;
    private Task<string>? apart;
    private volatile bool disposed;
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
    public string Sha256() => apart?.GetAwaiter().GetResult() ?? (hash is null ? "" : Convert.ToHexStringLower(hash.GetCurrentHash()));

    /// <summary>The file on disk, if it is one, for reading out of order. It is then hashed whole, on another core.</summary>
    public FileStream? TakeFile()
    {
        if (Seekable is FileStream { SafeFileHandle: var file } && hash is { } unused)
        {
            unused.Dispose();
            (hash, apart) = (null, Task.Factory.StartNew(() => Sha256Of(file), default, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        }

        return Seekable as FileStream;
    }

    public override int Read(Span<byte> buffer)
    {
        if (buffer.IsEmpty)
        {
            return 0;
        }

        var count = Math.Min(unreadHead.Length, buffer.Length);
        unreadHead.Span[..count].CopyTo(buffer);
        unreadHead = unreadHead[count..];
        if (count == 0 && !HeadIsAll)
        {
            count = inner.Read(buffer);
        }

        Ended = count == 0;
        hash?.AppendData(buffer[..count]);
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
        disposed = true;
        apart?.ContinueWith(_ => { }, TaskScheduler.Default).Wait();
        hash?.Dispose();
        base.Dispose(disposing);
    }

    private string Sha256Of(SafeFileHandle file)
    {
        using var whole = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var block = new byte[HeadBytes];
        for (var at = 0L; !disposed && RandomAccess.Read(file, block, at) is > 0 and var count; at += count)
        {
            whole.AppendData(block, 0, count);
        }

        return Convert.ToHexStringLower(whole.GetCurrentHash());
    }
}
