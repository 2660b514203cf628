namespace Ercot.Compliance.Domain.Facts;

/// <summary>A list inside a fact. It is equal to another with the same items, as the fact must be.</summary>
internal sealed class Series<T> : List<T>
{
    public override bool Equals(object? obj) => obj is Series<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => Count;
}
