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
    /// <returns>
    /// The work's result, and what is wrong with the record if it is a bundle, whose hashes are always checked.
    /// </returns>
    public static async Task<(T Result, IReadOnlyList<Fault> Faults)> ReadAsync<T>(
        this TwinStore store, AuditSource source, IProgress<string>? progress, Func<ICampaignRecord, Task<T>> work,
        CancellationToken cancellation)
    {
        if (source is BundleFile file)
        {
            using Bundle toRead = Bundle.Open(file.Path, progress), toCheck = Bundle.Open(file.Path);
            var checking = Task.Run(() => toCheck.Verify(Trust.None, cancellation), cancellation);
            var working = Task.Run(() => work(toRead), cancellation);
            await Task.WhenAll(checking, working);
            return (await working, (await checking).Faults);
        }
        await using var record = await DatabaseRecord.OpenAsync(store, ((StoredCampaign)source).Name, progress, cancellation);
        return (await work(record), []);
    }
}
