using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Tests.Assessments;

namespace Twin.Pricing.Tests.Decisions;

public sealed class NoticeTests
{
    private static readonly LocalDate Today = Weeks.Monday(0);
    private static readonly TollRules Fortnight = new() { NoticeDays = 14 };

    [Theory]
    [InlineData(-1)]
    [InlineData(13)]
    public void An_announced_levy_cannot_be_moved_within_its_notice_or_into_the_past(int days)
    {
        var campaign = Levied(Fortnight, 20);

        Assert.Equal("rules.notice_days", Assert.Throws<RefusalException>(() => Move(campaign, days)).Rule);
        Assert.Single(Move(campaign, 14));
    }

    [Fact]
    public void An_amendment_after_the_levy_does_not_shorten_its_notice()
    {
        var campaign = Levied(Fortnight, 20);
        campaign.Do(new AmendScheme(campaign.State.Scheme.With(new()), [], "no notice after all"));

        Assert.Equal("rules.notice_days", Assert.Throws<RefusalException>(() => Move(campaign, 1)).Rule);
    }

    [Fact]
    public void A_late_levy_can_be_corrected_within_the_past_but_not_put_off_to_tomorrow()
    {
        var campaign = Levied(Fortnight, -5);

        Assert.Single(Move(campaign, -6));
        Assert.Single(Move(campaign, -2));
        Assert.Equal("rules.notice_days", Assert.Throws<RefusalException>(() => Move(campaign, 1)).Rule);
        Assert.Equal("notice_not_given", Assert.Single(Tariff.Of(campaign.State, Today).Warnings).Code);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(14)]
    public void Late_levies_can_be_refused_whether_levied_or_moved(int notice)
    {
        var rules = new TollRules { NoticeDays = notice, LateLevies = LateLevies.Refuse };
        Assert.Equal("rules.late_levies", Assert.Throws<RefusalException>(() => Levied(rules, -1)).Rule);

        var campaign = Levied(rules, notice);
        campaign.Now += Duration.FromDays(30);

        Assert.Equal("rules.late_levies", Assert.Throws<RefusalException>(() => Move(campaign, 20)).Rule);
    }

    [Fact]
    public void Version_1_still_takes_the_move_and_says_so_until_the_new_key_upgrades_it()
    {
        var campaign = Levied(Fortnight, 20, version: 1);
        var before = campaign.State;

        var moved = Assert.Single(Move(campaign, -1));

        Assert.Equal("allowed_by_old_rules", ApprovalAdvice.AllowedByOldRules(before, moved, campaign.Memory.Archive).Code);
        var amend = new AmendScheme(before.Scheme.With(Fortnight with { LateLevies = LateLevies.Refuse }), [], "bind it");
        var amended = (SchemeAmended)Assert.Single(campaign.Do(amend)).Data;
        Assert.Equal((2, "rules.late_levies", SearchEffect.None),
            (amended.MethodVersion, amended.Upgrade.NeededFor.Single(), amended.Effect));
    }

    [Fact]
    public void An_approver_is_told_that_notice_may_not_be_given_unless_late_levies_are_refused()
    {
        static IEnumerable<string> Advice(LateLevies late) => ApprovalAdvice.For(
            new Rehearsed(Rehearsed.SchemeOf(4000).With(Fortnight with { Approvals = 1, LateLevies = late })).State,
            new MemoryArchive())
            .Select(notice => notice.Code);

        Assert.Equal(["notice_may_not_be_given"], Advice(LateLevies.Accept));
        Assert.Empty(Advice(LateLevies.Refuse));
    }

    private static Rehearsed Levied(TollRules rules, int inDays, int? version = null)
    {
        var campaign =
            new Rehearsed(new OpenCampaign(Rehearsed.SchemeOf(4000).With(rules), [], CampaignKind.Live, null, version));
        campaign.Do(new LevyTrial(null, Today.PlusDays(inDays)));
        return campaign;
    }

    private static IReadOnlyList<RecordedEvent> Move(Rehearsed campaign, int days) =>
        campaign.Do(new RescheduleTrial(null, Today.PlusDays(days), "moved"));
}
