using Twin.Counts.Tables;
using Twin.Counts.Times;
using Twin.Files;
using Twin.Pricing.Schemes;

namespace Twin.Counts.Json;

/// <summary>
/// TrafficFlowObserved entities: key-values or normalised, NGSI v2 or NGSI-LD, alone, listed or in a notification.
/// </summary>
internal sealed class FiwareSource : IReadingSource
{
    private readonly ReadContext context;
    private readonly JsonShape shape;
    private readonly JsonKeys keys;
    private readonly int id, type, intensity, observed, from, to, lane, vehicleType;
    private readonly bool namesLanes;

    public FiwareSource(ReadContext context, JsonShape shape, JsonKeys keys)
    {
        (this.context, this.shape, this.keys) = (context, shape, keys);
        (type, intensity, lane, vehicleType) =
            (keys.Find("type"), keys.Find("intensity"), keys.Find("laneId"), keys.Find("vehicleType"));
        (observed, from, to) = (keys.Find("dateObserved"), keys.Find("dateObservedFrom"), keys.Find("dateObservedTo"));
        id = context.Options.Site is { } key && keys.Find(key) >= 0 ? keys.Find(key) : keys.Find("id");
        namesLanes = lane >= 0 && AnySiteHasTwoLanes();
        context.Report.Format = "FIWARE TrafficFlowObserved";
        context.Report.Assume(
            $"Count: \"intensity\". Site: {(context.Options.SiteName is null ? "the entity's id" : "as named")}"
            + $"{(namesLanes ? " and its lane" : "")}. Times without an offset are in UTC, as the data model says.");
    }

    public static bool IsFlowType(ReadOnlySpan<char> type) =>
        type.EndsWith("TrafficFlowObserved", StringComparison.OrdinalIgnoreCase);

    public IEnumerable<WrittenReading> Read()
    {
        using var entities = new JsonRows(context, shape, keys, []);
        while (entities.Read())
        {
            if (!IsFlowType(entities[type]))
            {
                context.Report.Warn($"Entities of type {UserText.Quote(entities[type])} were left out.");
                continue;
            }
            context.Report.Rows++;
            yield return ReadEntity(entities);
        }
    }

    private bool AnySiteHasTwoLanes()
    {
        var lanes = new Dictionary<string, string>(StringComparer.Ordinal);
        using var entities = new JsonRows(context, shape, keys, []);
        while (entities.Read())
        {
            var (site, number) = (context.Intern(Site(entities), entities), context.Intern(entities[lane], entities));
            if (IsFlowType(entities[type]) && !lanes.TryAdd(site, number) && lanes[site] != number)
                return true;
        }
        return false;
    }

    private ReadOnlySpan<char> Site(JsonRows entity) => context.Options.SiteName ?? entity[id];

    private WrittenReading ReadEntity(JsonRows entity)
    {
        if (Site(entity).IsEmpty)
            throw context.Fault(entity.Place, "the entity has no \"id\". Add one, or --site-name.");
        var site = context.Intern(namesLanes ? $"{Site(entity)}/{entity[lane]}" : Site(entity), entity);
        var period = entity[observed];
        var slash = period.IndexOf('/');
        var first = !entity[from].IsEmpty ? entity[from] : slash < 0 ? period : period[..slash];
        var last = !entity[to].IsEmpty ? entity[to] : slash < 0 ? default : period[(slash + 1)..];
        var start = Time(first, entity);
        var end = !last.IsEmpty ? Time(last, entity)
            : start + context.Interval
            ?? throw context.Fault(
                entity.Place, "it does not say when its interval ends. Add \"dateObservedTo\", or --interval.");
        if (last.IsEmpty && context.Options.Stamps == StampPosition.End)
            (start, end) = (start - (end - start), start);
        double? count = NumberText.TryParse(entity[intensity], DecimalMark.Point, out var value) ? value
            : Vocabulary.IsMissing(entity[intensity]) ? null
            : throw context.Fault(
                entity.Place, $"its \"intensity\", {UserText.Quote(entity[intensity])}, is not a number. Correct it.");
        count *= context.Options.Rates == true ? (end - start) / (double)Lengths.Hour : 1;
        return new WrittenReading(
            context.Reading(site, context.Intern(entity[vehicleType], entity), start, end, count, entity), null);
    }

    private long Time(ReadOnlySpan<char> text, JsonRows entity) =>
        StampParser.TryParse(text, out var stamp) && stamp is { Unordered: false, Time: not null }
        && stamp.Local(DateOrder.Unknown) is { } local
            ? local - (stamp.Offset ?? 0)
            : throw context.Fault(
                entity.Place,
                $"{UserText.Quote(text)} is not a time. Give \"dateObservedFrom\" and \"dateObservedTo\" in ISO 8601.");
}
