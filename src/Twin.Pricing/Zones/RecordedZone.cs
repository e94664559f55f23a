using NodaTime;
using NodaTime.TimeZones;

namespace Twin.Pricing.Zones;

/// <summary>A zone that knows only the transitions on record.</summary>
/// <param name="transitions">In order of time.</param>
internal sealed class RecordedZone(string id, Offset firstOffset, Transition[] transitions) : DateTimeZone(
    id, isFixed: transitions.Length == 0,
    transitions.Select(transition => transition.To).Append(firstOffset).Min(),
    transitions.Select(transition => transition.To).Append(firstOffset).Max())
{
    private readonly Instant[] times = Array.ConvertAll(transitions, transition => transition.At);
    private readonly ZoneInterval?[] intervals = new ZoneInterval?[transitions.Length + 1];
    private readonly Offset[] offsets = [firstOffset, .. transitions.Select(transition => transition.To)];

    public override ZoneInterval GetZoneInterval(Instant instant)
    {
        var found = Array.BinarySearch(times, instant);
        var passed = found >= 0 ? found + 1 : ~found;
        return intervals[passed] ??= new ZoneInterval(
            offsets[passed].ToString(), passed > 0 ? times[passed - 1] : null, passed < times.Length ? times[passed] : null,
            offsets[passed], savings: Offset.Zero);
    }
}
