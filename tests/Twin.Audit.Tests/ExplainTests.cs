using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using NodaTime;
using Twin.Audit.Explaining;
using Twin.Audit.Tests.Support;
using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Audit.Tests;

public sealed class ExplainTests
{
    [Fact]
    public async Task A_corrected_toll_is_traced_through_every_formula_to_the_counts()
    {
        var rehearsed = Records.Converged();
        var explanation = (await ReadAsync(rehearsed)).OfTrial(3);
        Assert.Equal("Trial 3 levied c0 1.80 from 2027-01-06 through 2027-01-06.", explanation.Summary);
        Says(explanation, rehearsed.IndexOf<TrialClosed>(),
            "inbound was 1500 vehicles an hour, 500 above the threshold of 1000: a gap of 50.0%");
        Says(explanation, rehearsed.IndexOf<CountsObserved>(skip: 1), "They came from test");
        Says(explanation, rehearsed.IndexOf<PredictionAccepted>(), "= 0.002 × 200 / 1 = 0.4.");
        Says(explanation, rehearsed.IndexOf<TollsCorrected>(), "c0: (0.00 - 1.00) + 0.002 × (1500 - 1300) = -0.6.");
        Says(explanation, rehearsed.IndexOf<TollsCorrected>(), "= 1.8 × 0.002 × 0.6 / 0.36 = 0.006.");
        Says(explanation, rehearsed.IndexOf<TollsCorrected>(), "c0: 0.00 + 0.006 × (1300 - 1000) = 1.8.");
        Says(explanation, rehearsed.IndexOf<StepSizeChanged>(skip: 1), "1.5 × 0.002 = 0.003.");
    }

    [Fact]
    public async Task A_rejection_and_the_rules_that_bent_a_toll_are_spelt_out()
    {
        var rehearsed = Records.Converged(scheme => scheme with
        {
            Method = scheme.Method with { InitialStep = 0.02006 },
            Rules = scheme.Rules with { Increment = 0.05m, MaxChange = 6 },
        });
        var explanation = (await ReadAsync(rehearsed)).OfTrial(2);
        var proposal = rehearsed.IndexOf<TrialProposed>(skip: 1);
        Says(explanation, proposal, "c0: 0.00 + 0.02006 × (1500 - 1000) = 10.03.");
        Says(explanation, proposal, "10.03 was rounded to 10.05, the nearest multiple of 0.05 (rules.increment)");
        Says(explanation, proposal, "10.05 was held to 6.00, since a toll may move at most 6.00 from the 0.00 last levied");
        Says(explanation, rehearsed.IndexOf<PredictionRejected>(), "ratio 4.012 is above 0.9. Traffic responded too strongly");
        Says(explanation, rehearsed.IndexOf<StepSizeChanged>(skip: 1), "2/3 × 0.02006 × min(1, 1 / 4.012) = 0.00333333.");
    }

    [Fact]
    public async Task It_says_who_acted_which_days_counted_and_what_came_too_late()
    {
        var scheme = Rehearsed.SchemeOf(1000);
        var rehearsed = new Rehearsed(
            scheme with { Rules = scheme.Rules with { Approvals = 1 }, Counting = scheme.Counting with { SettlingDays = 2 } });
        rehearsed.Do(new OverrideTrial(null, new Dictionary<string, decimal> { ["c0"] = 0.5m }, "council vote"), "cy");
        rehearsed.Do(new ApproveTrial(), "ben");
        rehearsed.Do(new ExcludePeriod(SitePeriod.Days(null, new LocalDate(2027, 1, 7), new LocalDate(2027, 1, 7)), "snow"));
        rehearsed.Trial([[1400], [900], [1500], [1450]], exact: false);
        rehearsed.Do(new CorrectCounts([new NewCount("e0", "", Instant.FromUtc(2027, 1, 6, 7, 0), null, 4000)], "recount"));
        var (explanation, closed) = ((await ReadAsync(rehearsed)).On(new LocalDate(2027, 1, 9)),
            rehearsed.IndexOf<TrialClosed>());
        Says(explanation, 2,
            "Overrode trial 1 to c0 0.50: council vote. Recorded by cy (name not checked) on 2027-01-04 12:00 UTC.");
        Says(explanation, 2, "Until then its tolls were c0 0.00.");
        Says(explanation, 3, "Approved trial 1. Recorded by ben");
        Says(explanation, 4, "Excluded 2027-01-07: snow");
        Says(explanation, closed, "used 2027-01-06, 2027-01-08 and 2027-01-11.");
        Says(explanation, closed, "It left out 2027-01-04 to 2027-01-05: settling.");
        Says(explanation, closed, "(1400 + 1500 + 1450) / 3 = 1450, with a standard error of 28.9.");
        Says(explanation, rehearsed.IndexOf<CountsCorrected>(), "came after the close");
    }

    [Fact]
    public async Task A_fitted_toll_shows_its_points_and_the_noise_that_it_allows_for()
    {
        var scheme = Rehearsed.SchemeOf(1000);
        var rehearsed = new Rehearsed(scheme with { Method = scheme.Method with { Name = MethodName.Fit } });
        foreach (var flow in new[] { 1500, 1300 })
        {
            rehearsed.Trial([.. new[] { 10, -10, 20, -20, 0, -10, 10, -20, 20, 0 }.Select(off => new double[] { flow + off })],
                exact: false);
        }
        var explainer = await ReadAsync(rehearsed);
        Says(explainer.OfTrial(2), rehearsed.IndexOf<TrialProposed>(skip: 1), "c0: 0.00 + 1.00 = 1.00.");
        var (explanation, fit) = (explainer.OfTrial(3), rehearsed.IndexOf<ResponseFitted>());
        Says(explanation, fit, "Trial 2: c0 at 1.00 counted 1,300 ± ");
        Says(explanation, fit,
            $"meets the threshold of 1,000 at a toll of {rehearsed.State.OpenTrial!.Proposal.Computed["c0"]:G6}.");
        Says(explanation, rehearsed.IndexOf<NoiseEstimated>(skip: 1), "with its 95% margin for noise of");
    }

    [Fact]
    public async Task A_doubled_toll_is_put_down_to_a_flow_that_has_levelled_off()
    {
        var rehearsed = Records.OutOfReach();
        var fits = rehearsed.Events.Select(recorded => recorded.Data).OfType<ResponseFitted>().ToList();
        var first = fits.FindIndex(fit => fit.Step == FitStep.Doubled);
        var (explanation, fit) = ((await ReadAsync(rehearsed)).Whole(), rehearsed.IndexOf<ResponseFitted>(skip: first));

        Says(explanation, fit, "a flow has levelled off above its threshold");
        Says(explanation, fit, $"here {2 * (double)rehearsed.State.Trial(fits[first].Trial).Tolls["c0"]:G6}.");
    }

    [Theory]
    [InlineData(MethodName.Pc)]
    [InlineData(MethodName.Fit)]
    public async Task Every_printed_move_of_a_toll_adds_up(MethodName method)
    {
        var sums = new List<Match>();
        foreach (var world in World.All().Where(world => world.Thresholds.Length <= 2).Take(12))
        {
            var scheme = world.Scheme();
            var rehearsed = new Rehearsed(scheme with
            {
                Method = scheme.Method with { Name = method, Tolerance = 0.001, MaxTrials = 14 },
                Rules = scheme.Rules with { Increment = 0.05m },
            });
            rehearsed.Run(world.Inbound);
            sums.AddRange((await ReadAsync(rehearsed)).Whole().Sections.SelectMany(section => section.Lines)
                .Select(line => Regex.Match(line.Text, @"^c\d: ([\d.]+) ([+-]) ([\d.]+)(?: × \((\S+) - (\S+)\))? = (-?[\d.]*\d)"))
                .Where(sum => sum.Success));
        }
        Assert.True(sums.Count >= 12);
        Assert.All(sums, sum =>
        {
            var (step, isProduct) = (Number(3) * (sum.Groups[2].Value == "+" ? 1 : -1), sum.Groups[4].Success);
            Assert.Equal(Number(6), Number(1) + step * (isProduct ? Number(4) - Number(5) : 1),
                1e-3 + (isProduct ? 1e-5 * Number(4) * step : 0));

            double Number(int group) => double.Parse(sum.Groups[group].Value, CultureInfo.InvariantCulture);
        });
    }

    [Fact]
    public async Task An_amendment_shows_its_upgrade_and_its_zone_rules()
    {
        var events = Records.UpgradedMidway();
        var amended = events.FindIndex(stored => stored.Type == "scheme_amended");

        var explanation = (await Explainer.ReadAsync(events.ToAsyncEnumerable(), Records.Cancellation)).Whole();

        Says(explanation, 0, "(pc, version 1), with a tolerance of 2%");
        Says(explanation, amended, "moved from method version 1 to 2 (needed for zone_rules)");
        Says(explanation, amended, "recorded the zone rules of tz 2099a");
        Says(explanation, amended, "The clocks first differ from those of tz 2026f on");
    }

    [Fact]
    public async Task A_gap_just_beyond_the_tolerance_is_not_rounded_into_it()
    {
        var rehearsed = new Rehearsed(Rehearsed.SchemeOf(1000));
        rehearsed.Trial([[1020.3]], exact: true);

        Says((await ReadAsync(rehearsed)).Whole(), rehearsed.IndexOf<TrialClosed>(),
            "inbound was 1020.3 vehicles an hour, 20.3 above the threshold of 1000: a gap of 2.03%.");
    }

    [Fact]
    public async Task A_date_outside_every_trial_and_an_unknown_trial_get_an_honest_answer()
    {
        var explainer = await ReadAsync(Records.Converged());
        Assert.Contains("first trial began on 2027-01-04",
            Assert.Throws<NotFoundException>(() => explainer.On(new LocalDate(2027, 1, 3))).Message);
        Assert.Matches("falls in no trial.*ended as converged", explainer.On(new LocalDate(2028, 1, 1)).Summary);
        Assert.Throws<NotFoundException>(() => explainer.OfTrial(0));
    }

    [Fact]
    public async Task A_levy_says_which_objection_it_went_over_and_that_no_notice_was_given()
    {
        var rehearsed = new Rehearsed(Rehearsed.SchemeOf(1000) with { Rules = new() { NoticeDays = 14 } });
        rehearsed.Do(new ObjectToTrial(null, "too soon"), "bo");
        rehearsed.Do(new ApproveTrial(), "bo");
        rehearsed.Do(new ApproveTrial(), "cy");
        rehearsed.Do(new ObjectToTrial(null, "too low"), "cy");
        rehearsed.Do(new LevyTrial(null, new LocalDate(2027, 1, 3)));

        var explanation = (await ReadAsync(rehearsed)).OfTrial(1);

        Says(explanation, 2, "Objected to trial 1 at c0 0.00: too soon. Recorded by bo");
        Says(explanation, 3, "That took back their objection.");
        Says(explanation, 5, "That took back their approval.");
        Says(explanation, 6, "none was given for trial 1");
        Assert.Equal(
            "It was levied over the objection of cy, in event 5: “too low”.",
            Assert.Single(explanation.Sections[^1].Lines, line => line.Text.Contains("levied over")).Text);
    }

    [Fact]
    public async Task Final_tolls_and_amended_hours_are_not_said_to_be_charged()
    {
        var scheme = Rehearsed.SchemeOf(1000) with { Method = new() { MaxTrials = 2 } };
        var rehearsed = new Rehearsed(scheme);
        rehearsed.Trial([[1050]], exact: true);
        rehearsed.Trial([[700]], exact: true);
        var longer = scheme with { Method = new(), Counting = new() { Hours = TimeBand.Parse("06:00-11:00")!.Value } };
        var amended = rehearsed.Do(new AmendScheme(longer, [], "a longer peak"))[0].Index;

        var explainer = await ReadAsync(rehearsed);
        var restart = rehearsed.Do(new ReopenCampaign("more trials"))[^1].Index;

        const string NotCharged = "The final tolls are not being charged. Those of trial 2, c0 1.00, hold until the next levy.";
        Assert.EndsWith(NotCharged, explainer.Whole().Summary);
        Assert.Matches(
            $"The tolls of trial 2 still held.*c0 07:00-10:00 at e0.*{NotCharged}",
            explainer.On(new LocalDate(2027, 6, 1)).Summary);
        Says(explainer.Whole(), amended, "tolls are charged as they were levied in trial 2");
        Says((await ReadAsync(rehearsed)).Whole(), restart, "starts from the tolls on which it had ended");
    }

    [Fact]
    public Task Every_decision_of_any_campaign_is_told_in_its_own_words() => Gen.Int.SampleAsync(
        async seed =>
        {
            var campaign = RandomCampaign.Of(seed);
            var explainer = await Explainer.ReadAsync(campaign.Stored().ToAsyncEnumerable());
            var whole = explainer.Whole();
            Assert.All(
                campaign.Events.Where(recorded =>
                    recorded.Data is not (Fact or CountsCorrected or CountsDiscarded or PeriodExcluded or QuietDeclared
                        or PeriodWithdrawn)),
                recorded => Says(whole, recorded.Index, recorded.Data.Describe()));
            Assert.All(campaign.State.Trials, trial =>
                Says(explainer.OfTrial(trial.Number), trial.Proposed.Event, trial.Proposal.Describe()));
            foreach (var trial in campaign.State.Trials)
            {
                if (TollReason.Of(campaign.State, trial) is { Override: null } reason)
                    Says(whole, trial.Proposed.Event, reason.Summary);
                foreach (var date in trial.From is { } from ? [from, from.PlusDays(20)] : Array.Empty<LocalDate>())
                    Assert.Equal(Tariff.Of(campaign.State, date).InForce!.Trial, explainer.On(date).Trial);
            }
        },
        seed: "0N0XIzNsQ0O2",
        iter: 30,
        threads: 1);

    private static Task<Explainer> ReadAsync(Rehearsed rehearsed) => Explainer.ReadAsync(rehearsed.Stored().ToAsyncEnumerable());

    private static void Says(Explanation explanation, long index, string words) => Assert.Contains(
        words, string.Join('\n', explanation.Sections.SelectMany(section => section.Lines).Where(line => line.Event == index)
            .Select(line => line.Text)));
}
