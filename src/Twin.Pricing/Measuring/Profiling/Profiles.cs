using NodaTime;
using Twin.Pricing.Measuring.Collecting;

namespace Twin.Pricing.Measuring.Profiling;

/// <summary>
/// A cordon's profiles, from the days most like a given one to the least. Each is fitted when it is first asked for.
/// </summary>
internal sealed class Profiles(CordonCounts cordon, Func<Trace, bool> isWitness, int rounds)
{
    private readonly Dictionary<(IsoDayOfWeek? Kind, bool WithEarlier), Profile> fitted = [];
    private readonly bool hasOneKind = cordon.Days.TrueForAll(day => day.Kind == cordon.Days[0].Kind);

    /// <summary>Measured days of the same kind, and so under the same tolls.</summary>
    public Profile Like(BandDay day) => Of(day.Kind, withEarlier: false);

    public Profile LikeWithEarlier(BandDay day) => Of(day.Kind, withEarlier: true);

    public Profile All => Of(null, withEarlier: true);

    private Profile Of(IsoDayOfWeek? kind, bool withEarlier)
    {
        var key = (Kind: hasOneKind ? null : kind, WithEarlier: withEarlier && cordon.Days.Count > cordon.MeasuredDays);
        if (!fitted.TryGetValue(key, out var profile))
            fitted[key] = profile = new Profile(cordon, trace => Includes(trace.Day) && isWitness(trace), rounds);
        return profile;

        bool Includes(BandDay day) => (key.Kind ?? day.Kind) == day.Kind && (key.WithEarlier || day.IsMeasured);
    }
}
