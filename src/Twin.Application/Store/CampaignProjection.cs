using JasperFx.Events;
using Marten.Events.Aggregation;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Application.Store;

/// <summary>A campaign's state, the solver's and the trial table included, as Marten keeps it.</summary>
internal sealed record CampaignDocument(string Id, Campaign Campaign);

internal sealed partial class CampaignProjection : SingleStreamProjection<CampaignDocument, string>
{
    public override CampaignDocument Evolve(CampaignDocument? snapshot, string id, IEvent e)
    {
        var (metadata, command) = EventHeaders.Read(e.Version - 1, e.Timestamp, name => e.GetHeader(name) as string);
        return new CampaignDocument(id,
            (snapshot?.Campaign).Evolve(new RecordedEvent(e.Version - 1, (CampaignEvent)e.Data, metadata, command)));
    }
}
