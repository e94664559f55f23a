using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring.Collecting;

/// <summary>Successive readings of all but the same count: a sign of a stuck detector.</summary>
/// <param name="Vehicles">Counted within the band.</param>
/// <param name="Count">The least count of a reading.</param>
/// <param name="Jitters">The counts are not quite equal.</param>
/// <param name="Odds">The chance that one more reading of freely arriving vehicles is as close.</param>
/// <param name="Readings">How many there are, counting any seen beyond the band. Likewise <paramref name="Seconds"/>.</param>
internal sealed record FlatRun(Stretch Time, double Vehicles, double Count, bool Jitters, double Odds, int Readings, int Seconds)
{
    private const double LeastCount = 5;
    private const double Closeness = 0.001;
    private const double Implausible = 1e-6;
    private const int LeastSeconds = 1800;

    public bool IsImplausible => Readings >= 3 && Seconds >= LeastSeconds && ChanceOf(Readings) < Implausible;

    /// <summary>The chance of so many readings in a row this close.</summary>
    public double ChanceOf(int readings)
    {
        var chance = 1.0;
        for (var more = 1; more < readings && chance > Implausible / 2; more++)
            chance *= Odds;
        return chance;
    }

    /// <summary>The runs that chance cannot explain, and any that fills the band with readings of at most an hour.</summary>
    public static List<FlatRun> In(List<Piece> pieces, BandDay day)
    {
        var runs = new List<FlatRun>();
        for (int first = 0, next; first < pieces.Count; first = next)
        {
            next = first + 1;
            if (!CanStick(pieces[first]))
                continue;
            var (least, most) = (pieces[first].Count!.Value, pieces[first].Count!.Value);
            for (; next < pieces.Count && CanStick(pieces[next]) && pieces[next].Time.Start == pieces[next - 1].Time.End; next++)
            {
                var (low, high) = (Math.Min(least, pieces[next].Count!.Value), Math.Max(most, pieces[next].Count!.Value));
                if (high - low > Closeness * high)
                    break;
                (least, most) = (low, high);
            }
            var time = day.Clip(new Stretch(pieces[first].Time.Start, pieces[next - 1].Time.End));
            if (next - first < 3 && time != day.Whole)
                continue;
            // A Poisson count takes its likeliest value with a chance of about 1 / (2.5 √mean).
            var odds = Math.Min(1, (most - least + 1) / (2.5 * Math.Sqrt(least)));
            var vehicles = pieces[first..next].Aggregate(0.0, (sum, piece) => sum + Tracer.VehiclesWithin(piece, day));
            var run = new FlatRun(time, vehicles, least, most > least, odds, next - first, time.Seconds);
            if (run.IsImplausible || time == day.Whole)
                runs.Add(run);
        }
        return runs;
    }

    /// <summary>Whether counts keep changing. One or two odd values among equal ones are not enough.</summary>
    public static bool Vary(List<Piece> pieces)
    {
        var (changes, streak, hasThreeValues) = (0, 0, false);
        for (var at = 1; at < pieces.Count; at++)
        {
            var (count, before) = (pieces[at].Count!.Value, pieces[at - 1].Count!.Value);
            streak = Math.Abs(count - before) > Closeness * count ? streak + 1 : 0;
            changes += Math.Min(streak, 1);
            hasThreeValues |= streak >= 2 && count != pieces[at - 2].Count;
            if (streak >= 5 && hasThreeValues)
                return true;
        }
        return hasThreeValues && 2 * changes > pieces.Count - 1;
    }

    private static bool CanStick(Piece piece) =>
        piece is { Kind: ReadingKind.Observed, Count: >= LeastCount, Time.Seconds: <= 3600 };
}
