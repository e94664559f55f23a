using NodaTime;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Tests.Decisions;

public class TrialRuleTests
{
    private static readonly LocalDate Today = new(2027, 1, 4);

    private static Rehearsed Under(TollRules rules) => new(Rehearsed.SchemeOf(1000) with { Rules = rules });

    private static OverrideTrial Override(decimal toll) => new(null, new Dictionary<string, decimal> { ["c0"] = toll }, "why");

    private static string RuleAgainst(Rehearsed campaign, CampaignCommand command, string actor = "ana") =>
        Assert.Throws<RefusalException>(() => campaign.Do(command, actor)).Rule;

    [Fact]
    public void Approvals_must_come_from_different_people()
    {
        var campaign = Under(new TollRules { Approvals = 2 });

        campaign.Do(new ApproveTrial(), "bo");
        Assert.Empty(campaign.Do(new ApproveTrial(), " BO "));
        Assert.Equal("proposed", campaign.State.State);
        Assert.Equal("rules.approvals", RuleAgainst(campaign, new LevyTrial(null, Today)));

        campaign.Do(new ApproveTrial(), "cy");
        Assert.Equal("approved", campaign.State.State);
        campaign.Do(new LevyTrial(null, Today));
        Assert.Equal("levied", campaign.State.State);
    }

    [Fact]
    public void Whoever_opened_amended_or_overrode_cannot_approve()
    {
        var campaign = Under(new TollRules { Approvals = 1 });
        campaign.Do(new AmendScheme(campaign.State.Scheme with { Rules = new TollRules { Approvals = 1, NoticeDays = 1 } }, [],
            "why"), "bo");
        campaign.Do(Override(1), "cy");

        Assert.All(["Ana", "bo", "cy"],
            author => Assert.Equal("rules.approvals", RuleAgainst(campaign, new ApproveTrial(), author)));
        Assert.Single(campaign.Do(new ApproveTrial(), "di"));
    }

    [Fact]
    public void An_override_voids_earlier_approvals_and_keeps_the_computed_toll_on_record()
    {
        var campaign = Under(new TollRules { Approvals = 1 });
        campaign.Do(new ApproveTrial(), "bo");

        campaign.Do(Override(2));

        Assert.Equal("proposed", campaign.State.State);
        Assert.Equal((0, 2), (campaign.State.OpenTrial!.Proposal.Computed["c0"], campaign.State.OpenTrial.Tolls["c0"]));
    }

    [Theory]
    [InlineData(0.12, "rules.increment")]
    [InlineData(2.05, "rules.max_change")]
    public void An_override_obeys_the_rules(double toll, string rule)
    {
        var campaign = Under(new TollRules { Increment = 0.05m, MaxChange = 2 });
        campaign.Trial([[1400]], exact: true);

        Assert.Equal(rule, RuleAgainst(campaign, Override((decimal)toll)));
    }

    [Fact]
    public void An_override_stays_under_the_cap() => Assert.Equal("rules.max_toll",
        RuleAgainst(Under(new TollRules { MaxToll = 3 }), Override(4)));

    [Fact]
    public void Notice_runs_from_today_in_the_schemes_zone()
    {
        var campaign = new Rehearsed(
            Rehearsed.SchemeOf(1000) with { TimeZone = "Pacific/Auckland", Rules = new TollRules { NoticeDays = 7 } });

        Assert.Equal("rules.notice_days", RuleAgainst(campaign, new LevyTrial(null, Today.PlusDays(7))));
        campaign.Do(new LevyTrial(null, Today.PlusDays(8)));
        Assert.False(campaign.State.OpenTrial!.RecordedLate);
    }

    [Fact]
    public void Only_a_simulated_actor_has_a_calendar_of_its_own() => Assert.Equal(
        "rules.notice_days", RuleAgainst(Under(new TollRules { NoticeDays = 7 }),
            new LevyTrial(null, Today, Today.PlusDays(-30))));

    [Fact]
    public void A_past_date_is_accepted_as_recorded_late()
    {
        var campaign = Under(new TollRules { NoticeDays = 7 });

        campaign.Do(new LevyTrial(null, Today.PlusDays(-100)));

        Assert.True(campaign.State.OpenTrial!.RecordedLate);
    }

    [Fact]
    public void Trials_never_overlap()
    {
        var campaign = Under(new TollRules());
        campaign.Trial([[1400]], exact: true);

        Assert.Equal("no_overlap", RuleAgainst(campaign, new LevyTrial(null, Today)));
        Assert.Single(campaign.Do(new LevyTrial(null, Today.PlusDays(1))));
    }

    [Fact]
    public void Steps_out_of_order_are_refused()
    {
        var campaign = Under(new TollRules());
        Assert.Equal("levied", RuleAgainst(campaign, new CloseTrial()));

        campaign.Do(new LevyTrial(null, Today));
        Assert.Equal("levied", RuleAgainst(campaign, Override(1)));
        Assert.Equal("levied", RuleAgainst(campaign, new LevyTrial(null, Today.PlusDays(1))));
        Assert.Equal("counting.counted_days", RuleAgainst(campaign, new CloseTrial()));
        Assert.Equal("dates", RuleAgainst(campaign, new CloseTrial(null, Today.PlusDays(-1))));
        Assert.Equal("dates", RuleAgainst(campaign, new CloseTrial(null, Today.PlusYears(10))));
    }

    [Fact]
    public void A_close_that_is_repeated_adds_nothing_and_one_that_differs_is_refused()
    {
        var campaign = Under(new TollRules());
        campaign.Trial([[1400]], exact: true);

        Assert.Empty(campaign.Do(new CloseTrial(null, Today)));
        Assert.Empty(campaign.Do(new CloseTrial(1)));
        Assert.Equal("closed", RuleAgainst(campaign, new CloseTrial(1, Today.PlusDays(1))));
    }
}
