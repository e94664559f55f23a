using Twin.Counts.Times;
using Twin.Files;
using Twin.Pricing.Schemes;

namespace Twin.Counts.Xml;

/// <summary>DATEX II v2 measured data. Each site's rates become one count of all vehicles on all its lanes.</summary>
internal sealed class DatexSource : IReadingSource
{
    private readonly ReadContext context;
    private readonly LocalClock clock;
    private readonly Dictionary<string, DatexSite> table;
    private readonly DatexEvidence evidence = new();
    private readonly FlowLayout layout;
    private readonly int? usualPeriod;
    private readonly bool stampsEnd;
    private long? published;
    private bool isSiteTable;

    public DatexSource(ReadContext context)
    {
        (this.context, clock) = (context, new LocalClock(context.Zone));
        context.Report.Format = "DATEX II v2 measured data";
        table = context.Options.SiteTable is { } path ? DatexSiteTable.Read(path, context) : [];
        var (latest, lacksPeriod, lacksIndexes) = Survey();
        usualPeriod = context.Interval;
        if (lacksPeriod && usualPeriod is null)
        {
            var (seconds, reason) = evidence.Period ?? throw context.Fault(
                "it gives vehicles an hour, but not how long each was measured. "
                + "Add --interval, such as --interval 1m, or --site-table.");
            usualPeriod = seconds;
            context.Report.Assume($"Interval: {Lengths.Describe(seconds)}, {reason} (--interval).");
        }
        layout = evidence.Layout;
        if (lacksIndexes)
            ExplainLayout();

        // The standard lets a stamp mark either end, but nothing is published before it has been measured.
        stampsEnd = context.Options.Stamps is { } given ? given == StampPosition.End : latest.Time + PeriodOf(latest) > published;
        context.Report.Assume($"Stamps mark the {(stampsEnd ? "end" : "start")} of each interval (--stamps).");
        if (stampsEnd && context.Options.Stamps is null)
        {
            context.Report.Warn(
                "Only its prompt publication shows that stamps mark ends. Add --stamps end, so that a late one is read alike.");
        }
    }

    public IEnumerable<WrittenReading> Read()
    {
        using var input = new XmlInput(context);
        foreach (var measurement in Measurements(input))
        {
            context.Report.Rows++;
            var period = PeriodOf(measurement);
            var start = measurement.Time - (stampsEnd ? period : 0);
            foreach (var (site, rates) in Parts(measurement))
            {
                // One failed lane makes the whole site missing: the other lanes alone would look like a fall in traffic.
                var vehicles = rates.Contains(null) ? null : rates.Sum() * period / Lengths.Hour;
                var reading = context.Reading(context.Intern(site, input), "", start, start + period, vehicles, input);
                yield return new WrittenReading(reading, measurement.Offset);
            }
        }
    }

    private (DatexMeasurement Latest, bool LacksPeriod, bool LacksIndexes) Survey()
    {
        DatexMeasurement? latest = null;
        var (lacksPeriod, lacksIndexes, values, flagged, sum) = (false, false, 0L, 0L, 0.0);
        using var input = new XmlInput(context);
        foreach (var measurement in Measurements(input))
        {
            var site = table.GetValueOrDefault(measurement.Site);
            if ((site?.Version, measurement.SiteVersion) is ({ } known, { } used) && known != used)
            {
                context.Report.Warn(
                    "The site table describes another version of some sites, whose lanes may differ. Fetch the current table.");
            }
            latest = latest?.Time >= measurement.Time ? latest : measurement;
            lacksPeriod |= (measurement.Period ?? site?.Period) is null;
            lacksIndexes |= site is null && !measurement.StatesClasses && measurement.Flows.Count > 1;
            evidence.AddTiming(measurement);
            if (site is null && !measurement.StatesClasses)
                evidence.AddFlows(measurement);
            values += measurement.Flows.Count;
            flagged += measurement.Flows.Count(flow => flow.Flagged);
            sum += measurement.Flows.Sum(flow => flow.Rate ?? 0);
        }
        if (latest is null)
        {
            throw context.Fault(isSiteTable
                ? "it is a DATEX II site table, which holds no counts. Give the measured data, and this file as --site-table."
                : "it holds no vehicle flows. Give a DATEX II v2 MeasuredDataPublication with TrafficFlow values.");
        }
        context.Report.Assume(
            $"Of {values:N0} flow values, {flagged:N0} are flagged as errors and are missing. "
            + $"The other rates sum to {sum:#,0.##} vehicles an hour, before any overlap between them is removed.");
        return (latest, lacksPeriod, lacksIndexes);
    }

    private IEnumerable<DatexMeasurement> Measurements(XmlInput input)
    {
        foreach (var record in input.Records(
            "siteMeasurements", "publicationTime", "nationalIdentifier", "measurementSiteRecord"))
        {
            var name = record.Name.LocalName;
            isSiteTable |= name == "measurementSiteRecord";
            evidence.IsDutchProfile |= name == "nationalIdentifier" && record.Text() == "NLNDW";
            if (name == "publicationTime")
                published = DatexMeasurement.ParseTime(record.Text(), clock)?.Time;
            foreach (var measurement in name == "siteMeasurements" ? DatexMeasurement.Parse(record, context, clock, input) : [])
                yield return measurement;
        }
    }

    private void ExplainLayout()
    {
        if (layout == FlowLayout.Doubtful)
        {
            throw context.Fault(
                "its sites have several flows, and some may be totals of the others. Add --site-table with the publisher's "
                + "measurement site table, so that no vehicle is counted twice.");
        }
        if (layout == FlowLayout.Separate)
        {
            context.Report.Warn(
                "The file does not say what a site's several flows measure, so each is a site of its own, named SITE/INDEX. "
                + "Add --site-table to add up the lanes.");
            return;
        }
        context.Report.Assume(
            $"The {(layout == FlowLayout.TotalLast ? "last" : "first")} of each run of flow indexes is a lane's total, and the "
            + "others are its classes. Only the totals are counted (--site-table).");
    }

    private int PeriodOf(DatexMeasurement measurement) =>
        measurement.Period ?? table.GetValueOrDefault(measurement.Site)?.Period ?? usualPeriod
        ?? throw context.Fault($"site {UserText.Quote(measurement.Site)} has no period. Add --interval.");

    private IEnumerable<(string Site, List<double?> Rates)> Parts(DatexMeasurement measurement)
    {
        var flows = measurement.Flows;
        if (flows.DistinctBy(flow => flow.Index).Count() < flows.Count)
            throw context.Fault($"site {UserText.Quote(measurement.Site)} gives two flows under one index. Correct the file.");
        if (table.TryGetValue(measurement.Site, out var site))
            return [(measurement.Site, [.. site.Indexes.Select(index => flows.Find(flow => flow.Index == index)?.Rate)])];
        if (measurement.StatesClasses)
        {
            var totals = flows.FindAll(flow => flow.IsOfAClass != true);
            return [(measurement.Site, (totals.Count > 0 ? totals : flows).ConvertAll(flow => flow.Rate))];
        }
        if (layout == FlowLayout.Separate && flows.Count > 1)
            return flows.Select(flow => ($"{measurement.Site}/{flow.Index}", new List<double?> { flow.Rate }));
        return [(measurement.Site, [.. measurement.Runs().Select(run => run[layout == FlowLayout.TotalFirst ? 0 : ^1].Rate)])];
    }
}
