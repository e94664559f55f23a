using NodaTime;
using Twin.Counts.Rows;
using Twin.Counts.Sources;
using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>The zone of a table's times, from their header, a column of zones or offsets, or else the options.</summary>
internal sealed class TableZone
{
    private readonly ReadContext context;
    private readonly string? mentioned;

    /// <summary>The name in <see cref="Column"/>, if it holds one from the tz database and not offsets.</summary>
    private readonly string? columnsZone;

    private (string Text, int? Offset) last = ("", null);

    public TableZone(ReadContext context, TableSample table, TimeColumn? stamps)
    {
        this.context = context;
        Zone = context.Zone;
        var inHeader = stamps is null
            ? null
            : ZoneWords.FirstIn(stamps.Column.Name.Replace("utc", "UTC", StringComparison.Ordinal));
        if (stamps is { NamesUtc: true })
        {
            Zone = DateTimeZone.ForOffset(Offset.FromSeconds(ZoneWords.OffsetIn(inHeader) ?? 0));
            return;
        }
        if (context.Options.TimeZone is not null || stamps is { HasOffsets: true })
            return;
        var zones = table.Columns.Find(column => NamesZones(column) && !column.IsEmpty);
        var first = zones?.Values.First();
        if (first is not null && ZoneWords.OffsetIn(first) is not null)
            Column = zones;
        else if (first is not null && context.FindZone(first) is { } named)
            (Column, columnsZone, Zone) = (zones, first, named);
        else
            mentioned = first ?? inHeader
                ?? table.Titles.SelectMany(row => row).Select(ZoneWords.FirstIn).FirstOrDefault(zone => zone is not null);
    }

    public DateTimeZone Zone { get; }

    public Column? Column { get; }

    public static bool NamesZones(Column column) =>
        string.Concat(column.Words) is "timezone" or "tz" or "zeitzone" or "tijdzone" or "utcoffset" or "gmtoffset" or "tzoffset";

    /// <summary>The offset that the row states beside its time, if any.</summary>
    public int? OffsetOf(RowReader row)
    {
        var cell = Column is null ? [] : row[Column.Index];
        if (cell.IsEmpty || cell.Equals(columnsZone, StringComparison.OrdinalIgnoreCase))
            return null;
        if (!cell.SequenceEqual(last.Text))
            last = (cell.ToString(), ZoneWords.OffsetIn(cell));
        return last.Offset ?? throw context.Fault(row.Place, new Notice(
            "several_time_zones",
            $"{UserText.Quote(cell)} in {Column!.Quoted} is not the zone of the first rows. Split the file.",
            Remedy.Give("Or read every row in one zone", Parameter.TimeZone)));
    }

    /// <param name="hasLocal">Some times have no offset.</param>
    public void Report(bool hasLocal)
    {
        if (Column is not null)
            context.Report.Assume("time_zone_column", $"{Column.Quoted} gives the zone of each time.", Parameter.TimeZone);
        if (hasLocal)
            context.Report.Assume("time_zone", $"Times without an offset are in {Zone.Id}.", Parameter.TimeZone);
        if (hasLocal && mentioned is not null && mentioned != Zone.Id)
        {
            // An abbreviation such as EST is also the name of a zone, but of one without summer time.
            var named = mentioned.Contains('/') ? context.FindZone(mentioned)?.Id : null;
            context.Report.Warn(
                "other_time_zone_mentioned",
                $"The file mentions {UserText.Quote(mentioned)}, but its times are read in {Zone.Id}.",
                Remedy.Give("If that is wrong", new RemedyArgument(Parameter.TimeZone, named)));
        }
    }
}
