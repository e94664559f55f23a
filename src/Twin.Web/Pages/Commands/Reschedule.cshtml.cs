using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using NodaTime;
using Twin.Application;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Commands;

[Authorize(Permission.Operate)]
internal sealed class ReschedulePage(TwinOptions options) : CampaignPage
{
    /// <summary>Found by putting days to the campaign's own rules, which differ by method version.</summary>
    public string Limits(Trial trial)
    {
        var (first, today) = (trial.From!.Value, Campaign.DateOf(options.Clock.GetCurrentInstant()));
        var notice = Math.Max(Campaign.TermsOf(trial).Rules.NoticeDays, Scheme.Rules.NoticeDays);
        var earliest = Enumerable.Range(0, notice + 1).Select(today.PlusDays).FirstOrDefault(Allows, today.PlusDays(notice));
        var ahead = earliest > today ? $"Of the days to come, the earliest that gives notice is {NoWrap.Day(earliest)}. " : "";
        if (Allows(LocalDate.Min(first, today).PlusDays(-1)))
            return ahead + Labels.PastDay(Scheme.Rules);
        return ahead + (first < today.PlusDays(-1) && Allows(today.PlusDays(-1))
            ? "It was announced in time, so it can be put off, but not brought forward into the past."
            : "A day in the past is refused.");

        bool Allows(LocalDate day) => ApprovalAdvice.GivesNotice(Campaign, trial, day, today);
    }

    public Task<IActionResult> OnPostMoveAsync() => RecordAsync(() =>
        new RescheduleTrial(NumberField("trial"), ParseDate(Required("from", "the first day")), Required("reason", "a reason")));

    public Task<IActionResult> OnPostCancelAsync() =>
        RecordAsync(() => new CancelLevy(NumberField("trial"), Required("why", "a reason")));
}
