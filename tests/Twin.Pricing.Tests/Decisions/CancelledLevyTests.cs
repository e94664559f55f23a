using NodaTime;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Tests.Decisions;

public class CancelledLevyTests
{
    private static readonly LocalDate Today = new(2027, 1, 4);
    private static readonly CancelLevy Cancel = new(null, "the council said no");

    [Fact]
    public void A_cancelled_trial_needs_its_approvals_and_its_notice_anew()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1000) with { Rules = new TollRules { Approvals = 1, NoticeDays = 7 } });
        var levy = new LevyTrial(null, Today.PlusDays(7));
        campaign.Do(new ApproveTrial(), "bo");
        campaign.Do(levy);
        campaign.Now += Duration.FromDays(3);

        campaign.Do(Cancel);

        Assert.Equal(("proposed", null), (campaign.State.State, campaign.State.Tolls));
        Assert.Equal("rules.approvals", Refusal(campaign, levy).Rule);
        campaign.Do(new ApproveTrial(), "bo");
        Assert.Equal("rules.notice_days", Refusal(campaign, levy).Rule);
    }

    [Fact]
    public void Tolls_that_were_never_charged_do_not_widen_the_largest_change()
    {
        var campaign = SecondTrialLevied(new TollRules { MaxChange = 1 });
        Assert.Equal([Parameter.Reason], Refusal(campaign, Override(0.5m)).Offers(Operation.Cancel));

        campaign.Do(Cancel);

        Assert.Equal("rules.max_change", Refusal(campaign, Override(2)).Rule);
        campaign.Do(Override(0.5m));
        campaign.Trial([[1300]], exact: true);
        Assert.Equal(0.5, campaign.State.Trial(2).Verdict!.Ratio, 1e-12);
        Assert.Equal("closed", Refusal(campaign, Cancel with { Trial = 2 }).Rule);
    }

    [Fact]
    public void A_cancelled_trial_gives_way_to_a_cap_that_came_after_its_levy()
    {
        var campaign = SecondTrialLevied(new TollRules());
        campaign.Do(
            new AmendScheme(campaign.State.Scheme with { Rules = new TollRules { MaxToll = 0.6m } }, [], "a court's cap"));

        campaign.Do(Cancel);

        Assert.Equal((2, 0.6), (campaign.State.OpenTrial!.Number, campaign.OpenTolls()[0]));
    }

    private static Rehearsed SecondTrialLevied(TollRules rules)
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1000) with { Rules = rules });
        campaign.Trial([[1400]], exact: true);
        campaign.Do(new LevyTrial(null, Today.PlusDays(1)));
        return campaign;
    }

    private static OverrideTrial Override(decimal toll) => new(null, new Dictionary<string, decimal> { ["c0"] = toll }, "why");

    private static RefusalException Refusal(Rehearsed campaign, CampaignCommand command) =>
        Assert.Throws<RefusalException>(() => campaign.Do(command));
}
