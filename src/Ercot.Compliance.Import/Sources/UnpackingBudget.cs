namespace Ercot.Compliance.Import.Sources;

/// <summary>How much one file may unpack to, through all its layers.</summary>
internal sealed class UnpackingBudget(Func<long> packedBytes)
{
    private long unpacked;
    private int members;

    public void Spend(long bytes) => Expect(unpacked += bytes);

    /// <summary>Refuses by an archive's own account of itself, before anything is unpacked.</summary>
    public void Admit(int memberCount, long declaredBytes)
    {
        if ((members += memberCount) > Limits.ArchiveMembers)
        {
            throw new OversizeException($"The archive has more than {Limits.ArchiveMembers:N0} members. Import it in parts.");
        }

        Expect(unpacked + declaredBytes);
    }

    private void Expect(long bytes)
    {
        if (bytes > Limits.UnpackedBytes || (bytes > Limits.FreelyUnpackedBytes && bytes / Limits.PackingRatio > packedBytes()))
        {
            throw new OversizeException(
                $"It unpacks to more than {Limits.PackingRatio} times its size or to more than {Limits.UnpackedBytes >> 30} GB. "
                + "If it is sound, unpack it first.");
        }
    }
}
