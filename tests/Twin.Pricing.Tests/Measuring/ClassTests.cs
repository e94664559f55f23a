using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using static Twin.Pricing.Tests.Measuring.Town;

namespace Twin.Pricing.Tests.Measuring;

public class ClassTests
{
    [Fact]
    public void Weights_match_in_any_case_and_an_unknown_class_weighs_one_and_is_reported()
    {
        var measured = new Town(Weighing("TRUCK", 2.5)).Observe(ByClass(Week()))
            .Measure().HasInbound(2300).Found(FindingKind.UnknownClass);

        Assert.Equal("car", measured.Findings[0].Class);
        Assert.Equal([("car", 1800, 1), ("truck", 200, 2.5)],
            measured.ByClass.Select(flow => (flow.Class, Math.Round(flow.Vehicles, 6), flow.Weight)));
    }

    [Fact]
    public void A_weight_for_a_class_that_the_counts_lack_is_reported() =>
        new Town(Weighing("lorry", 2)).Observe(Week()).Measure().HasInbound(2000).Found(FindingKind.UnusedWeight);

    [Fact]
    public void One_class_in_two_letter_cases_counts_once() => new Town().Observe(ByClass(Week()))
        .Observe(ByClass(Week()).Select(reading => reading with { Class = reading.Class.ToUpperInvariant() }))
        .Measure().HasInbound(2000).Found();

    [Theory]
    [InlineData(1, 2000)]
    [InlineData(2, 2200)]
    [InlineData(0, 1800)]
    public void A_total_beside_all_or_some_of_its_classes_is_not_counted_twice(double truckWeight, double inbound)
    {
        new Town(Weighing("truck", truckWeight)).Observe([.. Week(), .. ByClass(Week())]).Measure().HasInbound(inbound);

        var some = new Town(Weighing("truck", truckWeight))
            .Observe([.. Week(), .. ByClass(Week()).Without(reading => reading.Class == "car")]);
        Assert.Equal([("", 1800), ("truck", 200)],
            some.Measure().HasInbound(inbound).ByClass.Select(flow => (flow.Class, Math.Round(flow.Vehicles, 6))));
    }

    [Fact]
    public void Some_classes_do_not_stand_in_for_a_missing_total() => new Town()
        .Observe(
            [.. Week().Without(reading => reading.Is("lane", 1)), .. ByClass(Week()).Without(reading => reading.Class == "car")])
        .Measure().HasInbound(2000).Found(FindingKind.Absent);

    [Fact]
    public void A_source_may_change_from_totals_to_classes()
    {
        var isEarly = (Reading reading) => reading.Start < At(2, 0);

        new Town().Observe([.. Week().Where(isEarly), .. ByClass(Week().Without(isEarly))]).Measure().HasInbound(2000).Found();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_class_that_drops_out_while_the_others_go_on_is_filled(bool reportsZeros)
    {
        var isLost = (Reading reading) => reading is { Site: "north", Class: "truck" } && reading.Start > At(2, 0);

        var measured = new Town()
            .Observe(reportsZeros ? ByClass(Week()).Setting(isLost, 0) : ByClass(Week()).Without(isLost)).Measure();

        var finding = measured.HasInbound(2000).Found(FindingKind.ClassDropped).Findings[0];
        Assert.Equal(("north", "truck", 3), (finding.Period.Site, finding.Class, finding.Days));
    }

    [Fact]
    public void A_class_that_is_gone_for_a_whole_trial_is_known_from_the_days_before() => new Town().Observe(ByClass(Week(-7)))
        .Observe(ByClass(Week(0, 0.8)).Without(reading => reading is { Site: "north", Class: "truck" }))
        .Measure().HasInbound(1600).Found(FindingKind.ClassDropped);

    [Fact]
    public void Trucks_that_stay_away_on_a_Sunday_have_not_dropped_out()
    {
        var sunday = ByClass(Week(6, 0.4).Without(reading => reading.Start > At(7, 0)))
            .Setting(reading => reading.Class == "truck", 0);
        var town = new Town(new CountingSettings { Days = Enum.GetValues<Weekday>() }).Observe([.. ByClass(Week()), .. sunday]);

        Assert.Equal(720, town.Measure(0, 6).Found().Days[^1].Inbound["centre"], 1e-6);
    }

    [Fact]
    public void A_dead_detector_is_one_finding_for_all_its_classes()
    {
        var measured = new Town().Observe(ByClass(Week().Setting(reading => reading.Is("lane", 3, 7), 0))).Measure();

        Assert.Null(measured.HasInbound(2000).Found(FindingKind.Dead).Findings[0].Class);
    }

    [Fact]
    public void A_class_under_a_new_code_is_not_filled_in_as_well() => new Town()
        .Observe(ByClass(Week())
        .Select(reading => reading.Class == "truck" && reading.Start > At(3, 0) ? reading with { Class = "99" } : reading))
        .Measure().HasInbound(2000).Found();

    [Fact]
    public void A_class_that_comes_once_is_not_missed_on_other_days() =>
        new Town().Observe(ByClass(Week())).Observe(Count("east", 2, 8, 9, 150, "coach")).Measure().HasInbound(2010).Found();

    [Fact]
    public void Classes_that_are_listed_only_when_they_have_vehicles_are_no_outage()
    {
        var random = new Random(3);
        var readings = (from day in Weekdays
                        from name in new[] { "car", "van", "bus" }
                        from step in Enumerable.Range(0, 18)
                        where random.NextDouble() < (name == "car" ? 0.7 : 0.2)
                        select Count("e0", day, 7 + step / 6.0, 7 + (step + 1) / 6.0, random.Next(1, 4), name)).ToList();

        var measured = new Town(Rehearsed.SchemeOf(10)).Observe(readings).Measure();

        Assert.Equal(readings.Sum(reading => reading.Count!.Value) / 15, measured.Inbound["c0"], 1e-9);
        Assert.DoesNotContain(measured.Findings, finding => finding.Kind != FindingKind.UnusualDay);
    }

    [Fact]
    public void A_class_that_is_always_blank_stops_the_close_unless_it_weighs_nothing()
    {
        var readings = ByClass(Week()).Setting(reading => reading.Class == "truck", null);

        Assert.Contains(
            Parameter.Set.Is("counting.class_weights.truck=0"), new Town().Observe(readings).Refused().Offers(Operation.Amend));
        new Town(Weighing("truck", 0)).Observe(readings).Close().HasInbound(1800);
    }
}
