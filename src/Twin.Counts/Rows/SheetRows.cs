using System.Globalization;
using ExcelDataReader;
using Twin.Counts.Sources;
using Twin.Files;

namespace Twin.Counts.Rows;

/// <summary>One sheet of a workbook. Dates and times become ISO 8601 text, and error values empty cells.</summary>
internal sealed class SheetRows : RowReader
{
    private readonly ReadContext context;
    private readonly Workbook workbook;
    private readonly IExcelDataReader reader;
    private readonly Func<bool> next;
    private readonly string sheet;
    private string?[] texts = [];
    private int row, count;

    public SheetRows(ReadContext context, Workbook workbook, int index, string sheet)
    {
        (this.context, this.workbook, this.sheet, next) = (context, workbook, sheet, Next);
        reader = workbook.Guarded(() => workbook.MoveTo(index));
    }

    public override int Count => count;

    public override string Place => $"sheet {UserText.Quote(sheet)}, row {row}";

    public override ReadOnlySpan<char> this[int column] =>
        (uint)column < (uint)count ? texts[column] ??= Text(reader.GetValue(column)) : default;

    public override bool IsTypedNumber(int column) => column < count && reader.GetValue(column) is double;

    public override bool Read() => workbook.Guarded(next);

    /// <summary>The workbook owns the reader.</summary>
    public override void Dispose() => texts = [];

    private static string Text(object? value) => value switch
    {
        string text => text.Trim(),
        DateTime time => Text(time.Year < 9999 ? time.AddMilliseconds(500) : time),
        TimeSpan time => Clock((long)Math.Round(time.TotalSeconds)),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>A time with no date is stored on the first day of the workbook's calendar, and 24:00 on the second.</summary>
    private static string Text(DateTime time) => time switch
    {
        { Year: 1900, DayOfYear: 1, Hour: 0, Minute: 0 } or { Year: 1904, DayOfYear: 2, Hour: 0, Minute: 0 } => "24:00:00",
        { Year: <= 1904 } => Clock((long)time.TimeOfDay.TotalSeconds),
        _ => time.ToString("s", CultureInfo.InvariantCulture),
    };

    private static bool IsBlank(object? value) => value is null || (value is string text && text.AsSpan().IsWhiteSpace());

    private static string Clock(long seconds) => $"{seconds / 3600:00}:{seconds / 60 % 60:00}:{seconds % 60:00}";

    private bool Next()
    {
        if (row == 0 && (reader.FieldCount > DelimitedReader.MaxColumns
            || (long)reader.RowCount * Math.Max(reader.FieldCount, 10) > CountLimits.SheetCells))
        {
            throw context.Fault(
                $"sheet {UserText.Quote(sheet)}",
                $"it spans more than {CountLimits.SheetCells:N0} cells, the limit for a sheet. "
                + "Delete unused rows, or save it as CSV.");
        }
        while (reader.Read())
        {
            row++;
            count = reader.FieldCount;
            while (count > 0 && IsBlank(reader.GetValue(count - 1)))
                count--;
            if (count == 0)
                continue;
            if (texts.Length < count)
                texts = new string?[count];
            Array.Clear(texts);
            return true;
        }
        return false;
    }
}
