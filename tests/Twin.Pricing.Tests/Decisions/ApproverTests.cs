using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Tests.Assessments;

namespace Twin.Pricing.Tests.Decisions;

public sealed class ApproverTests
{
    private static readonly LocalDate Tuesday = Weeks.Monday(0).PlusDays(1);

    public static TheoryData<string> Edits => ["correct", "exclude", "quiet", "withdraw", "discard"];

    [Theory]
    [MemberData(nameof(Edits))]
    public void Whoever_changed_the_counts_behind_a_proposal_may_not_approve_it_or_the_next(string edit)
    {
        var campaign = Counted();
        Edit(campaign, edit, Tuesday);
        campaign.Do(new CloseTrial(), "cara");

        Assert.Equal(
            "approver_edited_counts", Assert.Throws<RefusalException>(() => campaign.Do(new ApproveTrial(), " CARA")).Code);
        Assert.Contains(ApprovalAdvice.For(campaign.State, campaign.Memory.Archive), notice => notice.Code == "counts_edited");
        campaign.Do(new ApproveTrial(), "ben");
        campaign.RunTrial(3, 4700);
        Assert.Equal("rules.approvals", Assert.Throws<RefusalException>(() => campaign.Do(new ApproveTrial(), "cara")).Rule);
    }

    [Theory]
    [MemberData(nameof(Edits))]
    public void A_change_to_other_days_bars_no_one(string edit)
    {
        var campaign = Counted();
        campaign.Count(1, 5000);
        Edit(campaign, edit, Tuesday.PlusWeeks(1));
        campaign.Do(new CloseTrial(null, Tuesday.PlusDays(5)));

        Assert.Single(campaign.Do(new ApproveTrial(), "cara"));
    }

    [Theory]
    [MemberData(nameof(Edits))]
    public void A_change_after_the_close_bars_no_one(string edit)
    {
        var campaign = Counted();
        campaign.Do(new CloseTrial());
        Edit(campaign, edit, Tuesday);

        Assert.Single(campaign.Do(new ApproveTrial(), "cara"));
    }

    [Fact]
    public void Version_1_takes_such_an_approval_and_says_that_the_newest_would_not()
    {
        var campaign = Counted(version: 1);
        Edit(campaign, "correct", Tuesday);
        campaign.Do(new CloseTrial());
        var before = campaign.State;

        var approved = Assert.Single(campaign.Do(new ApproveTrial(), "cara"));

        Assert.Contains(
            "cara changed the counts", ApprovalAdvice.AllowedByOldRules(before, approved, campaign.Memory.Archive).Text);
    }

    [Fact]
    public void An_objection_takes_back_an_approval_and_stands_until_its_author_approves()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(4000).With(new() { Approvals = 1 }));
        campaign.Do(new ApproveTrial(), "ben");

        Assert.Single(campaign.Do(new ObjectToTrial(null, "too soon"), "Ben"));

        Assert.Empty(campaign.Do(new ObjectToTrial(null, "too soon"), "ben"));
        Assert.Equal("rules.approvals", Assert.Throws<RefusalException>(() => campaign.Do(new LevyTrial(null, Tuesday))).Rule);
        campaign.Override(2);
        Assert.Empty(campaign.State.OpenTrial.StandingObjections());
        campaign.Override(0);
        campaign.Amend(cordon => cordon with { Threshold = 4001 });
        Assert.Equal("too soon", Assert.Single(campaign.State.OpenTrial.StandingObjections()).Reason);
        campaign.Do(new ApproveTrial(), "ben");
        Assert.Empty(campaign.State.OpenTrial.StandingObjections());
        campaign.Do(new LevyTrial(null, Tuesday));
        Assert.Equal(
            "levied", Assert.Throws<RefusalException>(() => campaign.Do(new ObjectToTrial(null, "too late"), "ben")).Rule);
    }

    private static Rehearsed Counted(int? version = null)
    {
        var scheme = Rehearsed.SchemeOf(4000).With(new() { Approvals = 1 });
        var campaign = new Rehearsed(new OpenCampaign(scheme, [], CampaignKind.Live, null, version));
        campaign.Do(new ApproveTrial(), "ben");
        campaign.Do(new LevyTrial(null, Weeks.Monday(0)));
        campaign.Count(0, 5000);
        return campaign;
    }

    private static void Edit(Rehearsed campaign, string edit, LocalDate date)
    {
        var start = date.At(new LocalTime(7, 0)).InUtc().ToInstant();
        if (edit == "withdraw")
            campaign.Do(new ExcludePeriod(SitePeriod.Days(null, date, date), "a strike"), "dan");
        if (edit == "discard")
            campaign.Observe([new Reading("e0", "", start, start + Duration.FromHours(3), 1)]);
        var last = campaign.State.Events - 1;
        campaign.Do(
            edit switch
            {
                "correct" => new CorrectCounts([new NewCount("e0", "", start, null, 15100)], "recounted"),
                "exclude" => new ExcludePeriod(SitePeriod.Days(null, date, date), "a strike"),
                "quiet" => new DeclareQuiet(SitePeriod.Days("e0", date, date), "closed"),
                "withdraw" => new WithdrawPeriod(last, "no strike"),
                _ => new DiscardCounts(last, last, "wrong file"),
            },
            "cara");
    }
}
