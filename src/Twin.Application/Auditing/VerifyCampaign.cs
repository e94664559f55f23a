using MediatR;
using Twin.Application.Store;
using Twin.Audit.Bundles;
using Twin.Audit.Verifying;

namespace Twin.Application.Auditing;

/// <summary>
/// Checks that a record is what was signed and, in a database, that its projections agree with it. It writes nothing.
/// </summary>
public sealed record VerifyCampaign(AuditSource Source, Trust? Trust = null, IProgress<string>? Progress = null)
    : IRequest<Verification>;

internal sealed class VerifyCampaignHandler(TwinStore store, TwinOptions options) : IRequestHandler<VerifyCampaign, Verification>
{
    public async Task<Verification> Handle(VerifyCampaign request, CancellationToken cancellationToken)
    {
        var trust = request.Trust ?? Trust.None;
        if (request.Source is BundleFile file)
        {
            using var bundle = Bundle.Open(file.Path, request.Progress);
            return bundle.Verify(trust, cancellationToken);
        }
        await using var record = await DatabaseRecord.OpenAsync(
            store, ((StoredCampaign)request.Source).Name, request.Progress, cancellationToken);
        var own = options.Keys.Trusted();
        // Whoever trusts this installation's key trusts the keys that it replaced, which signed all that has not changed since.
        if (own is [var current, ..] && trust.Keys.Contains(current))
            trust = trust with { Keys = [.. trust.Keys.Union(own)] };
        var check = new DatabaseCheck(record);
        var result = await check.RunAsync(trust, cancellationToken);
        List<Notice> warnings = [.. result.Warnings, .. check.UnknownSigners(options.Keys, trust.Keys)];
        if (!result.Verified)
            warnings.Add(new("projections_unchecked", "The projections were not compared, since their record is in doubt."));
        var faults = result.Verified ? await new ProjectionCheck(record).RunAsync(cancellationToken) : result.Faults;
        return result with { Faults = faults, Warnings = warnings };
    }
}
