using System.Globalization;
using NodaTime;
using Twin.Pricing.Campaigns;

namespace Twin.Application.Status;

/// <summary>A point in a campaign's record: an event, or a time.</summary>
internal sealed record Moment(long? Event, Instant? Time)
{
    /// <summary>A date means the end of that day, and a time without an offset is in the scheme's zone.</summary>
    public static Moment Parse(string text, Campaign campaign)
    {
        if (long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var index))
        {
            return index < campaign.Events
                ? new Moment(index, null)
                : throw new NotFoundException(
                    $"{campaign.Name} has no event {index}; its events are 0 to {campaign.Events - 1}.");
        }
        var time = IsoText.Date(text) is { } date
            ? campaign.StartOf(date.PlusDays(1)) - Duration.Epsilon
            : IsoText.Time(text, campaign.Zone);
        return time is not null
            ? new Moment(null, time)
            : throw new InputException(
                $"{UserText.Quote(text)} is no event or time. Write it like 12, 2027-03-01 or 2027-03-01T14:30:00Z.");
    }
}
