using System.Xml.Linq;
using Twin.Counts.Sources;
using Twin.Counts.Times;
using Twin.Files;

namespace Twin.Counts.Xml;

/// <summary>The output of SUMO's induction loops (e1), whose times are seconds from the start of the simulation.</summary>
internal sealed class SumoSource : IReadingSource
{
    private const double LatestSecond = 1e10;

    private readonly ReadContext context;
    private readonly long zero;

    public SumoSource(ReadContext context)
    {
        this.context = context;
        context.Report.Format = "SUMO e1 detector output";
        context.Report.Assume("sumo_layout", "Count: \"nVehContrib\". Site: the detector's id.");
        if (context.Start is null)
        {
            const string Cause = "SUMO's times are seconds from an unstated start";
            var remedy = Remedy.Give("Give the date and time of second 0, such as 2027-01-04T07:00", Parameter.Start);
            if (!context.IsPreview)
                throw context.Fault(new Notice("no_start", $"{Cause}.", remedy));
            context.Report.Warn("no_start", $"{Cause}, shown here from 2000-01-01.", remedy);
        }
        var start = context.Start ?? new Timestamp { Year = 2000, Month = 1, Day = 1 };
        var local = start.Local(DateOrder.Unknown)!.Value;
        zero = local - start.Offset ?? new LocalClock(context.Zone).First(local);
    }

    public IEnumerable<WrittenReading> Read()
    {
        using var input = new XmlInput(context);
        foreach (var interval in input.Records("interval"))
        {
            context.Report.Rows++;
            var site = context.Intern(Attribute(interval, "id", input), input);
            var (begin, end) = (Seconds(interval, "begin", input), Seconds(interval, "end", input));
            var text = Attribute(interval, "nVehContrib", input);
            if (!NumberText.TryParse(text, DecimalMark.Point, out var count))
                throw context.Fault(input.Place, $"nVehContrib, {UserText.Quote(text)}, is not a number. Correct it.");
            yield return new WrittenReading(context.Reading(site, "", zero + begin, zero + end, count, input), null);
        }
        if (context.Report.Rows == 0)
            throw context.Fault("it has no <interval> elements. Give the output file of SUMO's e1 detectors.");
    }

    private string Attribute(XElement interval, string name, XmlInput input) =>
        interval.Attribute(name)?.Value.Trim() is { Length: > 0 } value
            ? value
            : throw context.Fault(
                input.Place, $"the interval has no \"{name}\". Give the output of e1 detectors (induction loops).");

    /// <summary>Seconds, or the [days:]hours:minutes:seconds that SUMO writes as human-readable time.</summary>
    private long Seconds(XElement interval, string name, XmlInput input)
    {
        var text = Attribute(interval, name, input);
        int[] units = [1, Lengths.Minute, Lengths.Hour, Lengths.Day];
        var parts = text.Split(':');
        var seconds = parts.Length is 1 or 3 or 4 ? 0 : double.NaN;
        for (var part = 0; part < Math.Min(parts.Length, units.Length); part++)
            seconds += NumberText.TryParse(parts[^(part + 1)], DecimalMark.Point, out var value)
                ? value * units[part]
                : double.NaN;
        return seconds is >= 0 and < LatestSecond
            ? (long)Math.Round(seconds)
            : throw context.Fault(input.Place, $"\"{name}\", {UserText.Quote(text)}, is not a time in seconds. Correct it.");
    }
}
