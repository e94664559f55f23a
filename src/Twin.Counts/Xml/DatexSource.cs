using Twin.Counts.Sources;
using Twin.Counts.Times;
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
            var (seconds, reason) = evidence.FindPeriod()
                ?? throw UnknownPeriod("it gives vehicles an hour, but not how long each was measured.");
            usualPeriod = seconds;
            context.Report.Assume("interval", $"Interval: {Lengths.Describe(seconds)}, {reason}.", Parameter.Interval);
        }
        layout = evidence.FindLayout();
        if (lacksIndexes)
            ExplainLayout();

        // The standard lets a stamp mark either end, but nothing is published before it has been measured.
        stampsEnd = context.Options.Stamps is { } given ? given == StampPosition.End : latest.Time + PeriodOf(latest) > published;
        context.AssumeStamps(stampsEnd);
        if (stampsEnd && context.Options.Stamps is null)
        {
            context.Report.Warn(
                "stamps_end_by_promptness", "Only its prompt publication shows that stamps mark ends.",
                Remedy.Give("So that a late one is read alike", Parameter.Stamps.Is(StampPosition.End.Word())));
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
        bool lacksPeriod = false, lacksIndexes = false;
        long values = 0, flagged = 0;
        var sum = 0.0;
        using var input = new XmlInput(context);
        foreach (var measurement in Measurements(input))
        {
            var site = table.GetValueOrDefault(measurement.Site);
            if ((site?.Version, measurement.SiteVersion) is ({ } known, { } used) && known != used)
            {
                context.Report.Warn(
                    "site_table_version",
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
        if (latest is null && isSiteTable)
        {
            throw context.Fault(new Notice(
                "site_table_without_counts", "it is a DATEX II site table, which holds no counts.",
                Remedy.Give("Give the measured data, and this file beside it", Parameter.SiteTable.Is(context.Name))));
        }
        if (latest is null)
            throw context.Fault("it holds no vehicle flows. Give a DATEX II v2 MeasuredDataPublication with TrafficFlow values.");
        context.Report.Assume(
            "datex_flows",
            $"Of {values:N0} flow values, {flagged:N0} are flagged as errors and are missing. "
            + $"The other rates sum to {Figures.Flow(sum)} vehicles an hour, before any overlap between them is removed.");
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
            throw context.Fault(new Notice(
                "ambiguous_flows", "its sites have several flows, and some may be totals of the others.",
                Remedy.Give("So that no vehicle is counted twice, give the publisher's measurement site table",
                    Parameter.SiteTable)));
        }
        if (layout == FlowLayout.Separate)
        {
            context.Report.Warn(
                "flows_as_sites",
                "The file does not say what a site's several flows measure, so each is a site of its own, named SITE/INDEX.",
                Remedy.Give("To add up the lanes", Parameter.SiteTable));
            return;
        }
        context.Report.Assume(
            "lane_totals",
            $"The {(layout == FlowLayout.TotalLast ? "last" : "first")} of each run of flow indexes is a lane's total, and the "
            + "others are its classes. Only the totals are counted.",
            Parameter.SiteTable);
    }

    private InputException UnknownPeriod(string cause) => context.Fault(new Notice(
        "unknown_interval", cause,
        Remedy.Give("Give the length, such as 1m", Parameter.Interval),
        Remedy.Give("Or give the publisher's site table", Parameter.SiteTable)));

    private int PeriodOf(DatexMeasurement measurement) =>
        measurement.Period ?? table.GetValueOrDefault(measurement.Site)?.Period ?? usualPeriod
        ?? throw UnknownPeriod($"site {UserText.Quote(measurement.Site)} has no period.");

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
