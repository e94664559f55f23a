using System.Collections.Immutable;
using NodaTime;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Measuring;

/// <summary>All that measuring may know of a campaign. It sees no toll.</summary>
public interface ICountedCampaign
{
    Scheme Scheme { get; }

    DateTimeZone Zone { get; }

    /// <summary>Its counts come from real detectors.</summary>
    bool IsLive { get; }

    ImmutableList<MarkedPeriod> Exclusions { get; }

    ImmutableList<MarkedPeriod> QuietPeriods { get; }

    /// <summary>Of the trials that ended before the date, latest first.</summary>
    IEnumerable<Measurement> MeasuredBefore(LocalDate date);

    /// <summary>Its readings that overlap the interval, in the archive's order, without those that were discarded.</summary>
    IReadOnlyList<StoredReading> ReadingsIn(Interval interval, IReadingArchive archive);
}
