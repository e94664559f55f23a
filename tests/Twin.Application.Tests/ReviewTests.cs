using NodaTime;
using Twin.Application.Changing;
using Twin.Application.Importing;
using Twin.Application.Reviewing;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Tests;

public sealed class ReviewTests : TestApp
{
    [Fact]
    public async Task The_approver_sees_ten_corrections_that_turned_no_toll_into_one_and_their_author_is_barred()
    {
        Actor ben = new("ben", ActorKind.Authenticated), admin = new("admin", ActorKind.Authenticated);
        await OpenAsync(Rehearsed.SchemeOf(4000) with { Rules = new() { Approvals = 1 } });
        await SendAsync(new ChangeCampaign("test", ben, new ApproveTrial()));
        await DoAsync(new LevyTrial(null, new LocalDate(2025, 1, 6)));
        var starts = Enumerable.Range(0, 12).Where(day => day % 7 < 5).Select(day => Instant.FromUtc(2025, 1, 6 + day, 7, 0))
            .ToList();
        await SendAsync(new ObserveCounts("test", Ana, new CountSource(SourceKind.Http, "street"),
            [.. starts.Select(
                (start, day) => new Reading("e0", "", start, start + Duration.FromHours(3), 11400 + 30 * (day % 2)))]));

        await SendAsync(new ChangeCampaign("test", admin,
            new CorrectCounts(
                [.. starts.Select((start, day) => new NewCount("e0", "", start, null, 13500 + 30 * (day % 2)))], "recounted")));
        await SendAsync(new ChangeCampaign("test", admin, new CloseTrial()));

        var review = await SendAsync(new ReviewProposal("test", null, ben));
        Assert.Equal((2, 1m, null), (review.Trial, review.Tolls["c0"], review.Bar));
        var edit = Assert.Single(review.Edits);
        Assert.Equal(("admin", "Corrected 10 readings: recounted"), (edit.Actor, edit.Description));
        var effect = Assert.Single(review.WithoutEdits);
        Assert.Equal((4505, 3805), (effect.Recorded.Inbound["c0"], effect.WouldBe.Inbound["c0"]));
        Assert.Equal((Outcome.Converged, 0), (effect.WouldBe.Outcome, effect.WouldBe.Tolls["c0"]));
        Assert.Equal("approver_edited_counts", (await SendAsync(new ReviewProposal("test", 2, admin))).Bar.Code);
        await Assert.ThrowsAsync<RefusalException>(() => SendAsync(new ChangeCampaign("test", admin, new ApproveTrial())));
    }
}
