using Twin.Counts.Rows;
using Twin.Counts.Sources;

namespace Twin.Counts.Tables;

/// <summary>Finds the series of each row's counts, and names them once every row has been seen.</summary>
internal sealed class SeriesIndex(ReadContext context, TableSample table, KeyColumns keys, CountColumns counts)
{
    private readonly Dictionary<string, Series[]> byKey = new(StringComparer.Ordinal);
    private readonly int[] keyColumns = [.. keys.All.Select(column => column.Index)];
    private char[] key = new char[256];

    public List<Series> All { get; } = [];

    /// <summary>One series for all of the row's counts, or one for each.</summary>
    public Series[] Of(RowReader row)
    {
        var length = 0;
        foreach (var column in keyColumns)
        {
            var cell = row[column];
            if (key.Length <= length + cell.Length)
                Array.Resize(ref key, 2 * (length + cell.Length));
            cell.CopyTo(key.AsSpan(length));
            length += cell.Length;
            key[length++] = '\0';
        }
        if (!byKey.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key.AsSpan(0, length), out var series))
            byKey[new string(key, 0, length)] = series = Create(row);
        return series;
    }

    /// <param name="unnamed">The site of a table that names none.</param>
    public void Name(string unnamed, IPlace at)
    {
        var siteNames = UsualSpellings(series => series.BaseSite);
        var classNames = UsualSpellings(series => series.Class);
        All.ForEach(series => series.Class = classNames[series.Class]);
        var sites = All.GroupBy(series => siteNames[series.BaseSite]).ToList();
        if (context.Options.SiteName is not null && sites.Count > 1)
        {
            throw context.Fault(new Notice(
                "several_sites",
                $"it holds {sites.Count:N0} sites, and the site name that was given fits only one. Leave the name out.",
                RowFilter.Keep("Or keep the rows of one site", keys.Site)));
        }
        var parts = Enumerable.Range(0, keys.Parts.Count)
            .Where(part => sites.Exists(site => site.DistinctBy(series => series.Parts[part]).Count() > 1)).ToList();
        foreach (var site in sites)
        {
            var name = context.Options.SiteName ?? (site.Key.Length > 0 ? site.Key : unnamed);
            var isTotal = sites.Count > 1 && Vocabulary.IsTotal(site.Key);
            foreach (var series in site)
            {
                series.Site = context.Intern(string.Join('/', [name, .. parts.Select(part => series.Parts[part])]), at);
                series.IsLeftOut = isTotal;
            }
        }
        LeaveOutClassTotals();
        LeaveOutClassSums();
        ReportSites(unnamed, string.Concat(parts.Select(part => $", split by {keys.Parts[part].Quoted}")));
        if (keys.Class is not null)
            context.Report.Assume("class_column", $"Class: {keys.Class.Quoted}.", table.Choice(Parameter.Class));
        else if (counts.Are == ColumnsAre.Classes)
            context.Report.Assume("class_per_column", "Class: one for each column of counts.", table.Choice(Parameter.Count));
        var leftOut = All.Where(series => series.IsLeftOut);
        foreach (var total in leftOut.Select(series => Vocabulary.IsTotal(series.Site) ? series.Site : series.Class).Take(5))
            context.Report.Assume("sums_left_out", $"Rows for {UserText.Quote(total)} are sums of other rows, and are left out.");
    }

    private void ReportSites(string unnamed, string split)
    {
        void Assume(string code, string source, params RemedyArgument[] options) =>
            context.Report.Assume(code, $"Site: {source}{split}.", options);
        if (context.Options.SiteName is not null)
            Assume("site_as_named", "as named", Parameter.SiteName);
        else if (counts.Are == ColumnsAre.Sites)
            Assume("site_per_column", "one for each column of counts", table.Choice(Parameter.Count));
        else if (keys.Site.Count > 0)
            Assume("site_column", Column.Quote(keys.Site), table.Choice(Parameter.Site));
        else
            Assume("one_site", $"one, named {UserText.Quote(unnamed)}", table.Choice(Parameter.Site), Parameter.SiteName);
    }

    /// <summary>Names that differ only in letter case are one name, spelled as most rows spell it.</summary>
    private Dictionary<string, string> UsualSpellings(Func<Series, string> name)
    {
        var usual = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var spelling in All.GroupBy(name).OrderByDescending(same => same.Sum(series => series.Steps.Count + 1)))
        {
            if (!usual.TryAdd(spelling.Key, spelling.Key))
            {
                context.Report.Warn(
                    "names_merged", $"{UserText.Quote(spelling.Key)} is read as {UserText.Quote(usual[spelling.Key])}.");
            }
        }
        return usual;
    }

    private void LeaveOutClassTotals()
    {
        var totals = All.Select(series => series.Class).Distinct().Where(Vocabulary.IsTotal).ToHashSet();
        var sitesWithClasses = All.Where(series => !totals.Contains(series.Class)).Select(series => series.Site).ToHashSet();
        foreach (var series in All.Where(series => totals.Contains(series.Class)))
        {
            if (sitesWithClasses.Contains(series.Site))
                series.IsLeftOut = true;
            else
                series.Class = "";
        }
    }

    /// <summary>A class such as "Kfz" may be the sum of the others though its name does not say so.</summary>
    private void LeaveOutClassSums()
    {
        foreach (var classes in All.Where(series => series is { Sum: > 0, IsLeftOut: false }).GroupBy(series => series.Site))
        {
            var largest = classes.MaxBy(series => series.Sum)!;
            largest.IsLeftOut = classes.Count() > 2 && Math.Abs(classes.Sum(series => series.Sum) - (2 * largest.Sum)) < 0.01
                && Vocabulary.Words(largest.Class) is var words && !words.Any(Vocabulary.VehicleKinds.Contains)
                && (words.Any(Vocabulary.Count.Contains) || words is ["both"]);
        }
    }

    private Series[] Create(RowReader row)
    {
        string Cell(Column? column) => column is null ? "" : context.Intern(row[column.Index], row);
        var site = string.Join('/', keys.Site.Select(Cell));
        var parts = keys.Parts.Select(Cell).ToArray();
        var vehicleClass = Cell(keys.Class);
        Series[] created = counts.Are switch
        {
            ColumnsAre.Sites =>
                [.. counts.Columns.Select(column => new Series(context.Intern(column.Name, row), parts, vehicleClass))],
            ColumnsAre.Classes => [.. counts.Columns.Select(column => new Series(site, parts, context.Intern(column.Name, row)))],
            _ => [new Series(site, parts, vehicleClass)],
        };
        All.AddRange(created);
        return All.Count <= CountLimits.Series ? created : throw context.TooManySeries(row);
    }
}
