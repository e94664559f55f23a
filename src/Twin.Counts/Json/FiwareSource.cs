using Twin.Counts.Sources;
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
            "fiware_layout",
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
                context.Report.Warn("other_entities", $"Entities of type {UserText.Quote(entities[type])} were left out.");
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
        {
            throw context.Fault(entity.Place, new Notice(
                "no_site", "the entity has no \"id\". Add one.", Remedy.Give("Or name the site", Parameter.SiteName)));
        }
        var site = context.Intern(namesLanes ? $"{Site(entity)}/{entity[lane]}" : Site(entity), entity);
        var period = entity[observed];
        var slash = period.IndexOf('/');
        var first = slash < 0 ? period : period[..slash];
        var last = slash < 0 ? default : period[(slash + 1)..];
        if (!entity[from].IsEmpty)
            first = entity[from];
        if (!entity[to].IsEmpty)
            last = entity[to];
        var start = Time(first, entity);
        var end = last.IsEmpty ? start + GivenInterval(entity) : Time(last, entity);
        if (last.IsEmpty && context.Options.Stamps == StampPosition.End)
            (start, end) = (start - (end - start), start);
        var count = Intensity(entity);
        count *= context.Options.Rates == true ? (end - start) / (double)Lengths.Hour : 1;
        return new WrittenReading(
            context.Reading(site, context.Intern(entity[vehicleType], entity), start, end, count, entity), null);
    }

    private int GivenInterval(JsonRows entity) => context.Interval ?? throw context.Fault(entity.Place, new Notice(
        "unknown_interval", "it does not say when its interval ends. Add \"dateObservedTo\".",
        Remedy.Give("Or give the length of every interval", Parameter.Interval)));

    private double? Intensity(JsonRows entity)
    {
        var text = entity[intensity];
        if (NumberText.TryParse(text, DecimalMark.Point, out var value))
            return value;
        return Vocabulary.IsMissing(text)
            ? null
            : throw context.Fault(entity.Place, $"its \"intensity\", {UserText.Quote(text)}, is not a number. Correct it.");
    }

    private long Time(ReadOnlySpan<char> text, JsonRows entity) =>
        TimestampParser.TryParse(text, out var stamp) && stamp is { Unordered: false, Time: not null }
        && stamp.Local(DateOrder.Unknown) is { } local
            ? local - (stamp.Offset ?? 0)
            : throw context.Fault(
                entity.Place,
                $"{UserText.Quote(text)} is not a time. Give \"dateObservedFrom\" and \"dateObservedTo\" in ISO 8601.");
}
