using System.Diagnostics;
using System.Runtime.CompilerServices;
using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Tests.Decisions;

/// <summary>What is forgotten when a command or an event is added must not pass in silence.</summary>
public sealed class WiringTests
{
    [Fact]
    public void An_event_that_evolution_does_not_know_stops_the_fold()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1000));

        Assert.Throws<UnreachableException>(() => campaign.State.Evolve(campaign.Events[^1] with { Data = new Forgotten() }));
    }

    [Fact]
    public void A_command_about_counts_changes_nothing_that_a_what_if_would_lose()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1000));
        var (day, start) = (new LocalDate(2027, 1, 4), Instant.FromUtc(2027, 1, 4, 7, 0));
        campaign.Observe([new Reading("e0", "", start, start + Duration.FromHours(1), 5)]);
        var before = campaign.State;
        CampaignCommand[] commands =
        [
            new ExcludePeriod(SitePeriod.Days(null, day, day), "strike"),
            new ExcludePeriod(SitePeriod.Days("e0", day, day), "dead"),
            new DeclareQuiet(SitePeriod.Days("e0", day, day), "closed"),
            new WithdrawPeriod(3, "no strike"),
            new CorrectCounts([new NewCount("e0", "", start, null, 6)], "recounted"),
            new DiscardCounts(2, 2, "wrong file"),
            new RecordFacts([new ReportIssued("pdf", "00", "00", null, null, 2)]),
        ];

        Assert.All(commands, command => Assert.NotEmpty(campaign.Do(command)));

        var ofThatScope = typeof(CampaignCommand).Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(CampaignCommand)))
            .Where(type => ((CampaignCommand)RuntimeHelpers.GetUninitializedObject(type)).Scope == CommandScope.Counts);
        Assert.Equal(ofThatScope.ToHashSet(), commands.Select(command => command.GetType()).ToHashSet());
        Assert.Equal(campaign.State, before.WithCountsOf(campaign.State) with { Events = campaign.State.Events });
    }

    private sealed record Forgotten : CampaignEvent
    {
        public override string Describe() => "Nobody said what this does";
    }
}
