using Twin.Counts.Rows;
using Twin.Counts.Sources;
using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>Every sheet of a workbook that holds counts. Notes, and summaries by the day, are left out.</summary>
internal sealed class WorkbookSource(Workbook workbook, List<TableSource> sheets) : IReadingSource
{
    public static WorkbookSource Open(ReadContext context)
    {
        context.Report.Format = "xlsx";
        using var workbook = new Workbook(context);
        var all = workbook.Sheets();
        var names = all.ConvertAll(sheet => sheet.Name);
        var wanted = context.Options.Sheet;
        var sheets = all.Index()
            .Where(sheet => wanted is null
                ? sheet.Item.Visible
                : sheet.Item.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            .Select(sheet => TableSample.Take(
                context, () => new SheetRows(context, workbook, sheet.Index, sheet.Item.Name), sheet.Item.Name))
            .Select(table => (Table: table, Time: new TimeLayout(context, table)))
            .ToList();
        if (sheets.Count == 0)
        {
            throw context.Fault(new Notice(
                "unknown_sheet", $"no sheet fits. The sheets are {Quote(names)}.",
                Remedy.Give("Name one of them", Parameter.Sheet.OneOf(names))));
        }
        var chosen = sheets.FindAll(sheet => sheet.Time.HasTimeOfDay && HasNumbers(sheet.Table));
        if (chosen.Count == 0)
            chosen = sheets.FindAll(sheet => sheet.Time.HasAny && HasNumbers(sheet.Table));
        if (chosen.Count == 0)
            chosen = [sheets.MaxBy(sheet => sheet.Table.RowCount)];
        if (all.Count > 1)
        {
            var used = chosen.ConvertAll(sheet => sheet.Table.Sheet!);
            var others = names.Except(used).ToList();
            context.Report.Assume(
                "sheets", $"Sheets: {Quote(used)}{(others.Count > 0 ? $"; not {Quote(others)}" : "")}.",
                Parameter.Sheet.OneOf(names));
        }
        var sheetsAreSites = chosen.Count > 1 || (wanted is not null && all.Count > 1);
        return new WorkbookSource(workbook, chosen.ConvertAll(sheet => new TableSource(
            context, sheet.Table, sheet.Time, sheetsAreSites && !NamesAPeriod(sheet.Table.Sheet!) ? sheet.Table.Sheet : null)));
    }

    public IEnumerable<WrittenReading> Read()
    {
        using (workbook)
        {
            foreach (var reading in sheets.SelectMany(sheet => sheet.Read()))
                yield return reading;
        }
    }

    private static string Quote(List<string> sheets) =>
        Prose.List(sheets.Select(name => UserText.Quote(name)), CountLimits.ListedItems);

    private static bool HasNumbers(TableSample table) => table.Columns.Exists(column => column.IsNumeric);

    private static bool NamesAPeriod(string sheet) =>
        TimestampParser.DatesIn(sheet).Count > 0
            || (Vocabulary.Words(sheet) is [var first, .. var rest] && rest.All(word => word.All(char.IsAsciiDigit))
            && (CalendarWords.Month(first) > 0 || CalendarWords.Weekday(first) is not null || first == "week"));
}
