using NodaTime;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Tests.Decisions;

/// <summary>People give commands in any order. Each levy is held to the rules from the events alone.</summary>
public class RuleEvasionTests
{
    private static readonly string[] People = ["ana", "bo", "cy", "di", "ed"];

    [Fact]
    public void No_order_of_commands_gets_round_a_rule_or_leaves_a_dead_end()
    {
        var levies = 0;
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var campaign = new Rehearsed(AnyScheme(random));
            for (var step = 0; step < 80; step++)
                Step(campaign, random);
            levies += CheckLevies(campaign.Events);
            CloseOneMore(campaign);
        }
        Assert.True(levies > 200, $"Only {levies} levies were checked.");
    }

    private static Scheme AnyScheme(Random random) => Rehearsed.SchemeOf(900 + 100 * random.Next(3)) with
    {
        Method = new MethodSettings { Name = (MethodName)random.Next(2), FirstToll = 1 + random.Next(2) },
        Rules = new TollRules
        {
            Approvals = random.Next(3),
            NoticeDays = 3 * random.Next(2),
            Increment = random.Next(2) == 0 ? 0.05m : 0.3m,
            MaxChange = 0.5m * random.Next(1, 4),
            MaxToll = random.Next(1, 5),
        },
    };

    private static void Step(Rehearsed campaign, Random random)
    {
        campaign.Now += Duration.FromDays(random.Next(2));
        var day = campaign.State.DateOf(campaign.Now).PlusDays(random.Next(-2, 7));
        var (command, who) = random.Next(16) switch
        {
            0 => (new AmendScheme(AnyScheme(random), [], "why"), People[random.Next(2)]),
            1 => (new OverrideTrial(null, new Dictionary<string, decimal> { ["c0"] = 0.3m * random.Next(9) }, "why"), Anyone()),
            2 => (new CancelLevy(null, "why"), Anyone()),
            3 => (new RescheduleTrial(null, day, "why"), Anyone()),
            4 => (new StopCampaign("why"), Anyone()),
            < 8 => (new ReopenCampaign("why", Afresh: random.Next(4) == 0), Anyone()),
            < 12 => (new ApproveTrial(), Anyone()),
            _ => ((CampaignCommand)new LevyTrial(null, day), Anyone()),
        };
        try
        {
            if (campaign.State is { Ending: null, OpenTrial.From: not null } && random.Next(3) == 0)
                Count(campaign);
            else
                campaign.Do(command, who);
        }
        catch (RefusalException)
        {
            // Most commands come out of turn.
        }

        string Anyone() => People[random.Next(People.Length)];
    }

    private static void Count(Rehearsed campaign) => campaign.Trial([[1400 - 200 * campaign.OpenTolls()[0]]], exact: true);

    /// <returns>How many there were.</returns>
    private static int CheckLevies(List<RecordedEvent> events)
    {
        HashSet<string> authors = [], overriders = [], approvers = [];
        var (rules, charged, through) = (new TollRules(), (decimal?)null, LocalDate.MinIsoValue);
        var (levied, from) = (0m, LocalDate.MinIsoValue);
        foreach (var (_, data, metadata, _) in events)
        {
            var today = metadata.At.InUtc().Date;
            if (data is SchemeAmended or TrialProposed or TrialOverridden or LevyCancelled)
                approvers.Clear();
            switch (data)
            {
                case CampaignOpened or SchemeAmended:
                    rules = ((data as CampaignOpened)?.Scheme ?? ((SchemeAmended)data).Scheme).Rules;
                    authors.Add(metadata.Actor.Name);
                    break;
                case TrialProposed: overriders.Clear(); break;
                case TrialOverridden: overriders.Add(metadata.Actor.Name); break;
                case TrialApproved: approvers.Add(metadata.Actor.Name); break;
                case TrialClosed closed: (charged, through) = (levied, closed.Through); break;
                case TrialRescheduled moved:
                    Assert.True(moved.From > through);
                    Assert.True(moved.RecordedLate || moved.From > from || moved.From >= today.PlusDays(rules.NoticeDays));
                    from = moved.From;
                    break;
                case TrialLevied levy:
                    (levied, from) = (levy.Tolls["c0"], levy.From);
                    Assert.True(approvers.Except(authors).Except(overriders).Count() >= rules.Approvals);
                    Assert.True(from > through && (levy.RecordedLate ? from < today : from >= today.PlusDays(rules.NoticeDays)));
                    Assert.True(levied >= 0 && levied <= rules.MaxToll && levied % rules.Increment == 0);
                    var isHeldDownByCap = charged > levied && levied + rules.Increment > rules.MaxToll;
                    Assert.True(Math.Abs(levied - (charged ?? levied)) <= rules.MaxChange || isHeldDownByCap);
                    break;
            }
        }
        return events.Count(recorded => recorded.Data is TrialLevied);
    }

    private static void CloseOneMore(Rehearsed campaign)
    {
        var closed = campaign.State.LastClosed?.Number ?? 0;
        campaign.Now += Duration.FromDays(30);
        campaign.Do(new ReopenCampaign("why"));
        campaign.Do(new CancelLevy(null, "why"));
        campaign.Do(new ApproveTrial(), "flo");
        campaign.Do(new ApproveTrial(), "gus");
        campaign.Do(new LevyTrial(null, campaign.State.DateOf(campaign.Now).PlusDays(3)));
        Count(campaign);
        Assert.Equal(closed + 1, campaign.State.LastClosed!.Number);
    }
}
