using Twin.Application.Store;
using Twin.Audit;
using Twin.Audit.Bundles;
using Twin.Audit.Verifying;

namespace Twin.Application.Auditing;

/// <summary>The record to audit. A name is never taken for a path, so a server can pass on what its callers send.</summary>
public abstract record AuditSource;

public sealed record StoredCampaign(string Name) : AuditSource;

/// <summary>It is read with no database.</summary>
public sealed record BundleFile(string Path) : AuditSource;

internal static class AuditSources
{
    /// <param name="work">Is given the record, and what is wrong with it if it is a bundle, whose hashes are always checked.</param>
    public static async Task<T> ReadAsync<T>(
        this TwinStore store,
        AuditSource source,
        IProgress<string>? progress,
        Func<ICampaignRecord, IReadOnlyList<Fault>, Task<T>> work,
        CancellationToken cancellation)
    {
        if (source is BundleFile file)
        {
            using var bundle = Bundle.Open(file.Path, progress);
            return await work(bundle, bundle.Verify(Trust.None, cancellation).Faults);
        }
        await using var record = await DatabaseRecord.OpenAsync(store, ((StoredCampaign)source).Name, progress, cancellation);
        return await work(record, []);
    }
}
