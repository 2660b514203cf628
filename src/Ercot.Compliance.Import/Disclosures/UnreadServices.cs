using System.Text.RegularExpressions;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>Most of ERCOT's columns go unread without a word. One that may hold a service does not, since ERCOT renames and adds them.</summary>
internal static partial class UnreadServices
{
    public static void WarnOfColumns(TableRows rows)
    {
        var header = rows.Row.Header;
        var names = header.Ignored.Where(name => header.Table.Published && LooksLikeService(name)).Select(Spelling.Shown).ToList();
        if (names.Count > 0)
        {
            var columns = names.Count == 1 ? "a column that looks like a service and is" : "columns that look like services and are";
            rows.Warnings.AddFirst(new(
                new(rows.File, header.Line), null, null,
                $"Left out of every check, as {columns} not known in the {header.Table.Name} table: {string.Join(", ", names)}."));
        }
    }

    /// <summary>Warns, and says so, if the row has more of a product in columns that do not count than in those that do.</summary>
    public static bool WarnOfMore(TableRows rows, ProductColumns uncounted, ProductMw counted, string why)
    {
        var mw = uncounted.Read(rows.Row);
        foreach (var product in Products.All)
        {
            if (mw[product] is > 0 and var more && Kilowatts.Exceeds(more - (counted[product] ?? 0)))
            {
                var column = Array.Find(uncounted.Of(product), each => rows.Row.Mw(each) > 0)!;
                rows.Warnings.AddFirst(rows.Row.Describe(column, $"Left out of every check, here and in later rows: {why}."));
                return true;
            }
        }

        return false;
    }

    private static bool LooksLikeService(string name) =>
        Spelling.Key(name) is var key && (Service().IsMatch(key) || Abbreviated().IsMatch(name)) && !NotProvided().IsMatch(key);

    [GeneratedRegex("^reg(?!i)|reg(up|dn|down|ul|$)|rrs|ecrs|spin|nsrs|nspnm|offec|[fpu]fr|ffss|reserve|ancillary|award|respons|asresp|selfprovided")]
    private static partial Regex Service();

    /// <summary>AS, for Ancillary Service, as a word or before another abbreviation.</summary>
    [GeneratedRegex("^(AS|as[^a-z])|[^A-Za-z]AS([^A-Za-z]|$)")]
    private static partial Regex Abbreviated();

    /// <summary>Prices, offers, what a Resource could provide, what a QSE must buy, and the day-ahead award of energy.</summary>
    [GeneratedRegex("mcpc|price|offercurve|capability|obligation|^awardedquantity$")]
    private static partial Regex NotProvided();
}
