using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Tests.Assessments;

public sealed class ReasonAndTariffTests
{
    [Theory]
    [InlineData(MethodName.Fit, "Fit")]
    [InlineData(MethodName.Pc, "Correction")]
    public void The_first_move_is_the_first_toll_and_no_estimate(MethodName method, string next)
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(4000) with { Method = new() { Name = method } });
        campaign.RunTrial(0, 5000);
        campaign.RunTrial(1, 4700);

        Assert.Equal(["Start", "FirstMove", next], campaign.State.Trials.Select(trial => $"{trial.Cause}"));
        Assert.Equal(
            "The first move. Its size is the scheme's first_toll, not an estimate: nothing yet showed how traffic responds. "
            + "The toll rose from 0.00 to 1.00; traffic in trial 1 was 25.0% above the threshold.",
            TollReason.Of(campaign.State, campaign.State.Trial(2)).Summary);
    }

    [Fact]
    public void A_cut_is_explained_by_that_cordon_s_own_traffic()
    {
        var start = new Dictionary<string, decimal> { ["c0"] = 3, ["c1"] = 3 };
        var campaign =
            new Rehearsed(Rehearsed.SchemeOf(4000, 2000) with { Method = new() { Name = MethodName.Fit, Start = start } });

        campaign.RunTrial(0, 4400, 1700);

        var reason = TollReason.Of(campaign.State, campaign.State.OpenTrial);
        Assert.EndsWith(
            "Its toll fell from 3.00 to 2.00; its traffic in trial 1 was 15.0% below the threshold.", reason.SummaryOf("c1"));
        Assert.Contains(
            "The toll for c0 rose from 3.00 to 4.00; its traffic in trial 1 was 10.0% above the threshold.", reason.Summary);
    }

    [Fact]
    public void An_override_that_is_taken_back_leaves_the_method_s_reason()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(4000));
        campaign.RunTrial(0, 5000);
        campaign.Override(3);
        Assert.Equal("Set by ana in place of the method's proposal: “the mayor”. The toll rose from 0.00 to 3.00.",
            TollReason.Of(campaign.State, campaign.State.OpenTrial).Summary);

        campaign.Override(1);

        Assert.Null(TollReason.Of(campaign.State, campaign.State.OpenTrial).Override);
    }

    [Fact]
    public void The_terms_that_were_levied_hold_until_the_next_levy_and_for_their_dates_for_ever()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(4000));
        campaign.RunTrial(0, 5000);
        campaign.Amend(cordon => cordon with { Entries = ["e0", "new"], Hours = TimeBand.Parse("05:00-21:00") });

        Assert.Equal("07:00-10:00 e0", Terms(Tariff.Of(campaign.State, Weeks.Monday(3)).Cordons));
        Assert.Equal("new_terms_await_levy", Assert.Single(Tariff.Of(campaign.State, Weeks.Monday(3)).Warnings).Code);
        campaign.Do(new LevyTrial(null, Weeks.Monday(3)));

        var eve = Tariff.Of(campaign.State, Weeks.Monday(3).PlusDays(-1));
        Assert.Equal(("07:00-10:00 e0", "05:00-21:00 e0 new"), (Terms(eve.Cordons), Terms(eve.Announced.Cordons)));
        Assert.Equal(eve.On, eve.InForce.Through);
        Assert.Equal("05:00-21:00 e0 new", Terms(Tariff.Of(campaign.State, Weeks.Monday(3)).Cordons));

        static string Terms(IReadOnlyList<TariffCordon> cordons) => $"{cordons[0].Hours} {string.Join(' ', cordons[0].Entries)}";
    }
}
