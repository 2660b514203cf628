using System.Globalization;
using System.Text;
using Parquet;
using Parquet.Schema;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>One column of a row group, with its values written as the text that the row code reads.</summary>
internal abstract class ParquetColumn(string name)
{
    private delegate ReadOnlySpan<char> Writer<T>(T value, char[] room);

    public string Name => name;

    /// <summary>Its spelling is ours, and says nothing of the file's decimal mark.</summary>
    public bool IsTyped { get; private init; } = true;

    public static ParquetColumn Of(Field field) => field switch
    {
        // Without the flag, a timestamp is a time on someone's clock, as in a text. Those of the older kinds are always UTC.
        DateTimeDataField { IsArray: false } time when time.ClrType == typeof(DateTime) => time switch
        {
            { DateTimeFormat: DateTimeFormat.Date } => Formatted<DateTime>(time, "yyyy-MM-dd"),
            { DateTimeFormat: DateTimeFormat.Timestamp, IsAdjustedToUTC: false } => Times(time, isUtc: false),
            _ => Times(time, isUtc: true),
        },
        TimeDataField { IsArray: false, Precision: var precision } time => precision == TimeUnitPrecision.Millis
            ? new Values<int>(time, (count, _) => TimeOfDay(count, time.IsAdjustedToUtc))
            : new Values<long>(
                time, (count, _) => TimeOfDay(count / (precision == TimeUnitPrecision.Micros ? 1000 : 1_000_000), time.IsAdjustedToUtc)),
        DataField { IsArray: false } data => Plain(data),
        _ => new Unread(field.Name),
    };

    public abstract void Load(ParquetRowGroupReader rows);

    /// <summary>Empty for a null.</summary>
    public abstract ReadOnlySpan<char> Next(char[] room);

    private static ParquetColumn Plain(DataField field) => Type.GetTypeCode(field.ClrType) switch
    {
        TypeCode.Double => Formatted<double>(field),
        TypeCode.Single => Formatted<float>(field),
        TypeCode.Decimal => Formatted<decimal>(field),
        TypeCode.Int64 => Formatted<long>(field),
        TypeCode.Int32 => Formatted<int>(field),
        TypeCode.Int16 => Formatted<short>(field),
        TypeCode.SByte => Formatted<sbyte>(field),
        TypeCode.UInt64 => Formatted<ulong>(field),
        TypeCode.UInt32 => Formatted<uint>(field),
        TypeCode.UInt16 => Formatted<ushort>(field),
        TypeCode.Byte => Formatted<byte>(field),
        TypeCode.Boolean => new Values<bool>(field, (flag, _) => flag ? "true" : "false"),
        _ when field.ClrType == typeof(DateOnly) => Formatted<DateOnly>(field, "yyyy-MM-dd"),
        _ when field.ClrType == typeof(ReadOnlyMemory<char>) || field.ClrType == typeof(string) =>
            new Values<ReadOnlyMemory<char>>(field, (text, _) => text.Span) { IsTyped = false },
        _ when field.ClrType == typeof(ReadOnlyMemory<byte>) || field.ClrType == typeof(byte[]) =>
            new Values<ReadOnlyMemory<byte>>(field, (bytes, _) => Encoding.UTF8.GetString(bytes.Span)) { IsTyped = false },
        _ => new Unread(field.Name),
    };

    private static Values<T> Formatted<T>(DataField field, string? format = null) where T : struct, ISpanFormattable =>
        new(field, (value, room) => room.AsSpan(0, value.TryFormat(room, out var length, format, CultureInfo.InvariantCulture) ? length : 0));

    private static Values<DateTime> Times(DataField field, bool isUtc) => new(field, (time, room) =>
    {
        DateTime.SpecifyKind(time, isUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified)
            .TryFormat(room, out var length, "O", CultureInfo.InvariantCulture);
        return room.AsSpan(0, length);
    });

    private static string TimeOfDay(long milliseconds, bool isUtc) =>
        $"{milliseconds / 3_600_000:00}:{milliseconds / 60_000 % 60:00}:{milliseconds / 1000 % 60:00}.{milliseconds % 1000:000}{(isUtc ? "Z" : "")}";

    private sealed class Values<T>(DataField field, Writer<T> write) : ParquetColumn(field.Name) where T : struct
    {
        private T[] values = [];
        private int[] levels = [];
        private int row;
        private int taken;

        public override void Load(ParquetRowGroupReader rows)
        {
            var count = (int)rows.RowCount;
            ArgumentOutOfRangeException.ThrowIfNotEqual(rows.GetMetadata(field)?.MetaData?.NumValues, count);
            (values, levels) = values.Length < count ? (new T[count], new int[field.MaxDefinitionLevel > 0 ? count : 0]) : (values, levels);
            Memory<int>? defined = field.MaxDefinitionLevel > 0 ? levels.AsMemory(0, count) : default(Memory<int>?);
            rows.ReadRawAsync(field, values.AsMemory(0, count), defined, null).AsTask().GetAwaiter().GetResult();
            (row, taken) = (0, 0);
        }

        public override ReadOnlySpan<char> Next(char[] room) => levels.Length > 0 && levels[row++] == 0 ? [] : write(values[taken++], room);
    }

    /// <summary>A list, a struct or a type that no table has. It is in the way only if a table needs it.</summary>
    private sealed class Unread(string name) : ParquetColumn(name)
    {
        public override void Load(ParquetRowGroupReader rows)
        {
        }

        public override ReadOnlySpan<char> Next(char[] room) => "(a nested or unknown type)";
    }
}
