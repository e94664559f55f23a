using System.Diagnostics.Metrics;
using MediatR;
using Twin.Application;
using Twin.Application.Browsing;
using Twin.Application.Status;
using Twin.Pricing.Assessments;

namespace Twin.Web.Diagnostics;

/// <summary>Each campaign's verdict and tariff as gauges. They are read anew only once the record has changed.</summary>
internal sealed class CampaignGauges
{
    private readonly ISender sender;
    private Snapshot snapshot = new(-1, []);

    public CampaignGauges(IMeterFactory meters, ISender sender, TwinOptions options)
    {
        this.sender = sender;
        var meter = meters.Create(Telemetry.Name);
        Gauge("twin.threshold.met", "1 if the threshold is met or probably met, by the latest counts.",
            cordon => cordon.Compliance switch
        {
            Compliance.Met or Compliance.ProbablyMet => 1,
            Compliance.NotMet or Compliance.ProbablyNotMet => 0,
            _ => null,
        });
        Gauge("twin.threshold.excess", "The flow above the threshold, as a share of it.", cordon => cordon.Excess);
        Gauge("twin.threshold.margin", "Its one-sided 95% margin, as a share too.", cordon => cordon.Margin / cordon.Threshold);
        Gauge("twin.cordon.inbound", "The flow of the latest counts, in vehicles an hour.", cordon => cordon.Inbound);
        Gauge("twin.cordon.drifted", "1 if the flow has left its threshold since the search ended.", cordon => cordon.Drifted
            ? 1
            : 0);
        meter.CreateObservableGauge("twin.cordon.toll", TollsInForce, description: "The toll that is charged today.");

        void Gauge(string name, string description, Func<CordonVerdict, double?> value) => meter.CreateObservableGauge(name, () =>
            from view in snapshot.Campaigns
            from cordon in view.ThresholdVerdict.Cordons
            where value(cordon) is not null
            select Of(value(cordon)!.Value, view, cordon.Cordon), description: description);

        IEnumerable<Measurement<double>> TollsInForce() =>
            from view in snapshot.Campaigns
            let tariff = Tariff.Of(view.Campaign, view.Campaign.DateOf(options.Clock.GetCurrentInstant()))
            from toll in tariff.InForce?.Tolls ?? new Dictionary<string, decimal>()
            select Of((double)toll.Value, view, toll.Key);
    }

    /// <summary>If the record cannot be read, the gauges are withdrawn rather than left to mislead.</summary>
    public async Task RefreshAsync(CancellationToken cancellation)
    {
        try
        {
            var events = await sender.Send(new CountEvents([]), cancellation);
            if (events != snapshot.Events)
                snapshot = new Snapshot(events, await sender.Send(new ListCampaigns(), cancellation));
        }
        catch (TwinException)
        {
            snapshot = new Snapshot(-1, []);
        }
    }

    private static Measurement<double> Of(double value, CampaignView view, string cordon) =>
        new(value, new("campaign", view.Name), new("cordon", cordon), new("kind", view.Kind.Word()));

    private sealed record Snapshot(long Events, IReadOnlyList<CampaignView> Campaigns);
}
