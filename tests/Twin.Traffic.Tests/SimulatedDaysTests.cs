using NodaTime;
using Twin.Files.Schemes;
using Twin.Pricing.Schemes;
using Twin.Traffic.Days;

namespace Twin.Traffic.Tests;

public class SimulatedDaysTests
{
    private static readonly LocalDate Monday = new(2027, 1, 4);
    private static readonly string SchemePath = Folders.Example("seven-node/scheme.yaml");
    private static readonly Equilibria Equilibria = new(City.Load(SchemeFile.Read(SchemePath, SchemeNeeds.Campaign)));
    private static readonly TimeBand Band = Equilibria.City.Bands[0];
    private static readonly TollPeriod[] UntolledSolution = [new(Monday, Toll(0))];

    [Theory]
    [InlineData(0.64, 0.3)]
    [InlineData(0, 0)]
    [InlineData(1, 0.7)]
    public void Noise_has_the_stated_size_and_correlation_and_no_bias(double shared, double correlation)
    {
        var days = Weekdays(new DaySettings { Noise = 0.027, SharedNoise = shared, Correlation = correlation });

        var totals = days.ConvertAll(day => day.Values.Sum().Value / Inbound(0) - 1);

        Assert.Equal(0, totals.Average(), 0.002);
        Assert.Equal(0.027, Math.Sqrt(totals.Average(off => off * off)), 0.001);
        Assert.Equal(correlation, Correlation(totals[1..], totals[..^1]), 0.03);
    }

    [Fact]
    public void Entries_move_together_as_far_as_the_noise_is_shared()
    {
        static double Between(double shared)
        {
            var days = Weekdays(new DaySettings { Noise = 0.027, SharedNoise = shared });
            return Correlation(days.ConvertAll(day => day["5"].Value), days.ConvertAll(day => day["6"].Value));
        }

        Assert.Equal(0, Between(0), 0.04);
        Assert.InRange(Between(0.64), 0.3, 0.64);
        Assert.Equal(1, Between(1), 1e-9);
    }

    [Theory]
    [InlineData(1, 0.1)]
    [InlineData(10, 0.9)]
    public void Outages_take_their_share_of_days_and_last_as_stated(int length, double stillOut)
    {
        var days = new SimulatedDays(Equilibria, new DaySettings { Outages = 0.1, OutageDays = length });

        var isOut = Enumerable.Range(0, 40_000)
            .Select(day => days.Flows(Band, Monday.PlusDays(day), UntolledSolution)["5"] is null).ToList();

        Assert.Equal(0.1, isOut.Average(missing => missing ? 1 : 0), 0.015);
        Assert.Equal(stillOut, isOut.Zip(isOut.Skip(1)).Where(pair => pair.First).Average(pair => pair.Second ? 1 : 0), 0.03);
    }

    [Fact]
    public void Drivers_close_half_of_the_way_to_each_new_equilibrium_in_the_stated_days()
    {
        var days = new SimulatedDays(Equilibria, new DaySettings { AdaptationDays = 4 });
        TollPeriod[] tolls = [new(Monday, Toll(2)), new(Monday.PlusDays(4), Toll(1))];
        double On(int day) => days.Flows(Band, Monday.PlusDays(day), tolls).Values.Sum().Value;

        Assert.Equal(Inbound(0), On(-1), 1e-6);
        Assert.Equal((Inbound(0) + Inbound(2)) / 2, On(3), 1e-6);
        Assert.Equal((On(3) + Inbound(1)) / 2, On(7), 1e-6);
        Assert.Equal(Inbound(1), On(200), 1e-6);
    }

    [Fact]
    public void Drift_compounds_by_the_year()
    {
        var days = new SimulatedDays(Equilibria, new DaySettings { Drift = 0.1 });

        Assert.Equal(Inbound(0), days.Flows(Band, Monday, UntolledSolution).Values.Sum().Value, 1e-6);
        Assert.Equal(1.4641 * Inbound(0), days.Flows(Band, Monday.PlusYears(4), UntolledSolution).Values.Sum().Value, 1e-6);
    }

    [Fact]
    public void A_day_depends_on_its_seed_and_not_on_what_was_asked_before()
    {
        var settings = new DaySettings { Noise = 0.03, Outages = 0.2, AdaptationDays = 2 };
        var (fresh, used) = (new SimulatedDays(Equilibria, settings), new SimulatedDays(Equilibria, settings));
        used.Flows(Band, Monday.PlusDays(9), UntolledSolution);

        Assert.Equal(fresh.Flows(Band, Monday, UntolledSolution), used.Flows(Band, Monday, UntolledSolution));
        Assert.NotEqual(fresh.Flows(Band, Monday, UntolledSolution),
            new SimulatedDays(Equilibria, settings with { Seed = 2 }).Flows(Band, Monday, UntolledSolution));
    }

    [Fact]
    public void Equal_tolls_are_solved_once()
    {
        var equilibria = new Equilibria(Equilibria.City, cancellation: TestContext.Current.CancellationToken);

        Assert.Same(equilibria.At(Band, Toll(1.5m)), equilibria.At(Band, Toll(1.50m)));
        Assert.NotSame(equilibria.At(Band, Toll(1.5m)), equilibria.At(Band, Toll(1.51m)));
    }

    [Theory]
    [InlineData("noise=2.7")]
    [InlineData("shared_noise=-1")]
    [InlineData("correlation=1")]
    [InlineData("outages=10")]
    [InlineData("outage_days=0")]
    [InlineData("adaptation_days=-1")]
    [InlineData("drift=2")]
    public void A_setting_out_of_range_is_named(string setting)
    {
        var fault = Assert.Throws<InputException>(
            () => SchemeFile.Read(SchemePath, SchemeNeeds.Campaign, [$"twin.days.{setting}"]));

        Assert.Contains($"twin.days.{setting.Split('=')[0]}", fault.Message);
        Assert.Contains("must be from", fault.Message);
    }

    private static Dictionary<string, decimal> Toll(decimal toll) => new() { ["centre"] = toll };

    private static double Inbound(decimal toll) => Equilibria.Inbound(Toll(toll))["centre"];

    /// <summary>A hundred weeks under each of twenty seeds, end to end.</summary>
    private static List<IReadOnlyDictionary<string, double?>> Weekdays(DaySettings settings) =>
    [
        .. from seed in Enumerable.Range(1, 20)
           let days = new SimulatedDays(Equilibria, settings with { Seed = seed })
           from day in Enumerable.Range(0, 700)
           where day % 7 < 5
           select days.Flows(Band, Monday.PlusDays(day), UntolledSolution),
    ];

    private static double Correlation(List<double> left, List<double> right)
    {
        return Covariance(left, right) / Math.Sqrt(Covariance(left, left) * Covariance(right, right));

        static double Covariance(List<double> one, List<double> other) =>
            one.Zip(other, (x, y) => x * y).Average() - one.Average() * other.Average();
    }
}
