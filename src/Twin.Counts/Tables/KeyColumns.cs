using Twin.Counts.Sources;

namespace Twin.Counts.Tables;

/// <summary>
/// The columns that say whose count a row holds: its site, the site's direction or lane, and the vehicle class.
/// </summary>
internal sealed class KeyColumns
{
    /// <summary>Fewer clashes than this are faults in the data, not a sign of the table's shape.</summary>
    private const int ClashesThatShowAShape = 3;

    private readonly ReadContext context;
    private readonly TableSample table;
    private readonly TimeLayout time;
    private readonly List<Column> free;

    public KeyColumns(ReadContext context, TableSample table, TimeLayout time)
    {
        (this.context, this.table, this.time) = (context, table, time);
        var options = context.Options;
        free = [.. table.Columns.Except(time.Columns)
            .Except(options.Count is null ? [] : table.AllNamed(options.Count, Parameter.Count))];
        Site = options.Site is null ? [] : table.AllNamed(options.Site, Parameter.Site);
        Class = options.Class is null
            ? free.Except(Site).FirstOrDefault(NamesClass)
            : table.Named(options.Class, Parameter.Class);
        Parts = [.. free.Except(Site).Where(column => column != Class && NamesPart(column))];
        if (options.Site is null && FindSite() is { } site)
            Site = [site];
    }

    public List<Column> Site { get; private set; }

    /// <summary>Each becomes part of the site's name if any site has two values of it.</summary>
    public List<Column> Parts { get; }

    public Column? Class { get; private set; }

    public IEnumerable<Column> All => Site.Concat(Parts).Concat(Class is null ? [] : [Class]);

    /// <summary>Where rows share their time and keys but not their counts, looks for the column that tells them apart.</summary>
    /// <param name="counts">The count's column, or every column that may be one.</param>
    public void Complete(List<Column> counts, RowFilter filter)
    {
        List<Column> known = [.. time.Columns.Except(time.Intervals.Select(interval => interval.Column)), .. All];
        if (time.TitleDate is not null && time.Intervals.Count == 0)
            return;
        var groups = Enumerable.Range(0, table.RowCount).Where(filter.Passes).GroupBy(row => Join(known, row)).ToList();
        var clashes = groups.FindAll(rows => Differ(rows, counts));
        if (clashes.Count == 0 || 2 * clashes.Count < groups.Count)
            return;
        bool StillDiffer(IEnumerable<int> rows, Column by) =>
            rows.GroupBy(row => by.Cells[row]).Any(same => Differ(same, counts));
        var telling = free.Except(All).Where(column => !column.IsBlank && !(counts.Count == 1 && counts[0] == column)
                && (!column.IsNumeric || (groups.Count > 1 && 2 * column.Distinct <= table.RowCount)))
            .Take(100)
            .Where(column => 10 * clashes.Count(rows => StillDiffer(rows, column)) <= clashes.Count)
            .OrderBy(column => column.IsNumeric).FirstOrDefault();
        if (telling is null)
            return;
        if (Class is null && HoldsVehicleKinds(telling))
        {
            Class = telling;
        }
        else if (Site.Count == 0)
        {
            Site = [telling];
        }
        else if (clashes.Count >= ClashesThatShowAShape)
        {
            RemedyArgument Telling(Parameter option) => new(option, telling.Name.Length > 0 ? telling.Name : null);
            throw context.Fault(table.Place, new Notice(
                "rows_differ", $"rows for one site and time differ in {telling.Quoted}.",
                Remedy.Give("If it holds parts that add up", Telling(Parameter.Class)),
                Remedy.Give("If it holds sites", Telling(Parameter.Site)),
                Remedy.Give("If it holds times", Telling(Parameter.Time)),
                RowFilter.Keep("To keep one value", telling)));
        }
    }

    private static string Join(List<Column> columns, int row) =>
        string.Join('\u001f', columns.Select(column => column.Cells[row]));

    private static bool Differ(IEnumerable<int> rows, List<Column> counts) =>
        counts.Exists(column => rows.Any(row => column.Cells[row] != column.Cells[rows.First()]));

    private static bool HoldsVehicleKinds(Column column) =>
        column.Mostly(value => Vocabulary.Words(value).Any(Vocabulary.VehicleKinds.Contains));

    private static bool NamesClass(Column column) =>
        column.IsJust(Vocabulary.Class, Vocabulary.Identifier) || column.Words is ["vehicle" or "veh", "type" or "class"]
        || (column.Words is ["type" or "vehicle"] && HoldsVehicleKinds(column));

    private static bool NamesPart(Column column) => column.IsJust(Vocabulary.Part, Vocabulary.Identifier) && !column.IsBlank;

    private Column? FindSite()
    {
        var candidates = free.Except(All).Where(column => !column.IsBlank && !column.Has(Vocabulary.NotSite)).ToList();

        // "Gate 2" or "North Station" above numbers is a site's own column of counts.
        var hasCount = context.Options.Count is not null || time.Intervals.Count > 0
            || free.Exists(column => column.IsJust(Vocabulary.Count) && column.Words is not ["total"]);
        bool VariesLikeCounts(Column column) =>
            !hasCount && column.Distinct > 1 && time.Stamps?.Column.Distinct == table.RowCount;
        bool RepeatsLikeAnId(Column column) =>
            hasCount && context.Options.Count is null && !column.Has(Vocabulary.Count) && 2 * column.Distinct <= table.RowCount;
        var named = candidates.FindAll(column => column.Has(Vocabulary.Site)
            && (!column.IsNumeric || column.Has(Vocabulary.Identifier) || RepeatsLikeAnId(column)
                || (!VariesLikeCounts(column)
                    && (column.IsJust(Vocabulary.Site) || column.Words is ["count" or "counting", _]))));
        if (named.Count == 0)
        {
            named = candidates.FindAll(column => column.Has(Vocabulary.Place)
                && (!column.IsNumeric || column.IsJust(Vocabulary.Identifier) || column.Words.Contains("id"))
                && !NumbersTheRows(column));
        }
        if (named.Count == 0 && time.Intervals.Count > 0)
            named = [.. candidates.Where(column => !column.IsNumeric && !column.Has(Vocabulary.Date)).Take(1)];
        return named.OrderByDescending(column => column.Distinct).FirstOrDefault();
    }

    private bool NumbersTheRows(Column column) =>
        column.Has(Vocabulary.Identifier) && !column.Words.Contains("name") && column.Distinct == table.RowCount
        && time.Stamps?.Column.Distinct > 1;
}
