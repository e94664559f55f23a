using System.Text.Json;
using Twin.Counts.Sources;
using Twin.Counts.Times;
using Twin.Files;

namespace Twin.Counts.Json;

/// <summary>Twin's own message, as HTTP and MQTT carry it. Its shape is fixed, so options about columns do not apply.</summary>
internal sealed class MessageSource : IReadingSource
{
    public const string Example = """{"readings": [{"site": ..., "start": ..., "end": ..., "count": ...}]}""";

    private const int MostFaults = 20;
    private static readonly string[] Known = ["site", "start", "end", "count", "class"];

    private readonly ReadContext context;
    private readonly JsonShape shape;
    private readonly JsonKeys keys;
    private readonly LocalClock clock;
    private readonly int site, start, end, count, vehicleClass;

    public MessageSource(ReadContext context, JsonShape shape, JsonKeys keys)
    {
        (this.context, this.shape, this.keys, clock) = (context, shape, keys, new LocalClock(context.Zone));
        (site, start, end) = (keys.Find("site"), keys.Find("start"), keys.Find("end"));
        (count, vehicleClass) = (keys.Find("count"), keys.Find("class"));
        context.Report.Format = "Twin readings message";
        foreach (var key in keys.Names.Except(Known, StringComparer.OrdinalIgnoreCase))
            context.Report.Warn("unused_key", $"The key {UserText.Quote(key)} is not used.{Spelling.Hint(key, Known)}");
        if (keys.Names.Distinct(StringComparer.OrdinalIgnoreCase).Count() < keys.Names.Count)
            throw context.Fault("some keys differ only in letter case. Write them all in lower case.");
    }

    public IEnumerable<WrittenReading> Read()
    {
        var faults = new List<Notice>();
        using var rows = new JsonRows(context, shape, keys, []);
        while (faults.Count < MostFaults && rows.ReadAny())
        {
            context.Report.Rows++;
            WrittenReading? reading = null;
            try
            {
                reading = ReadItem(rows);
            }
            catch (InputException fault)
            {
                faults.AddRange(fault.Notices);
            }
            if (reading is not null && faults.Count == 0)
                yield return reading.Value;
        }
        if (faults.Count > 0)
            throw new InputException(faults);
    }

    private WrittenReading? ReadItem(JsonRows item)
    {
        if (item.Record.IsArray || item[site].IsEmpty || item.Record.TypeOf(site) is JsonTokenType.True or JsonTokenType.False)
            throw context.Fault(item.Place, $"it has no \"site\". Send {Example}.");
        var (from, fromLocal) = Time(item, start, "start");
        var (until, untilLocal) = Time(item, end, "end");
        var vehicles = Count(item);
        var offsets = from is { } written ? new ClockOffsets(written, written) : clock.At(fromLocal);
        if (offsets.Before != offsets.After)
        {
            context.Report.PutAside(item.Place, offsets.IsSkipped
                ? clock.Skipped(fromLocal)
                : $"{LocalClock.Describe(fromLocal)} came twice in {clock.Zone.Id}, and has no offset to say which is meant");
            return null;
        }
        if (from is null)
            context.Report.Assume("time_zone", $"Times without an offset are in {clock.Zone.Id}.");
        var first = fromLocal - offsets.Before;
        var last = untilLocal - until ?? clock.EndAfter(first, untilLocal);
        var reading = context.Reading(
            context.Intern(item[site], item), context.Intern(item[vehicleClass], item), first, last, vehicles, item);
        return new WrittenReading(reading, from);
    }

    private (int? Offset, long Local) Time(JsonRows item, int column, string key) =>
        TimestampParser.TryParse(item[column], out var stamp) && stamp is { Unordered: false, Time: not null, EndTime: null }
        && stamp.Local(DateOrder.Unknown) is { } local
            ? (stamp.Offset, local)
            : throw context.Fault(
                item.Place,
                (item[column].IsEmpty
                    ? $"it has no \"{key}\"."
                    : $"its \"{key}\", {UserText.Quote(item[column])}, is not a time.")
                + " Write it like 2027-01-04T07:00:00-05:00.");

    private double? Count(JsonRows item)
    {
        var type = item.Record.TypeOf(count);
        if (type == JsonTokenType.Null || (type == JsonTokenType.String && item[count].IsEmpty))
            return null;
        var mark = type == JsonTokenType.Number ? DecimalMark.Point : DecimalMark.Unknown;
        return NumberText.TryParse(item[count], mark, out var value)
            ? value
            : throw context.Fault(
                item.Place,
                (item[count].IsEmpty ? "it has no \"count\"." : $"its \"count\", {UserText.Quote(item[count])}, is not a number.")
                + " Give the vehicles counted, or null if that is not known.");
    }
}
