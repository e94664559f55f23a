using System.Security.Cryptography;
using Npgsql;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Store;

/// <summary>Keeps the files that schemes name, so that a campaign never depends on anyone's disk.</summary>
internal static class InputStore
{
    public static async Task<IReadOnlyList<InputHash>> SaveInputsAsync(
        this NpgsqlConnection connection, SchemePackage package, CancellationToken cancellation)
    {
        var hashes = package.Scheme.InputPaths()
            .Select(path => new InputHash(path, Convert.ToHexStringLower(SHA256.HashData(package.Inputs[path])))).ToList();
        // In one order, so that two campaigns that open with the same files cannot deadlock.
        foreach (var input in hashes.OrderBy(input => input.Sha256, StringComparer.Ordinal))
        {
            await connection.Sql("insert into twin.inputs values ($1, $2) on conflict do nothing", input.Sha256,
                package.Inputs[input.Path])
                .RunAsync(cancellation);
        }
        return hashes;
    }

    /// <returns>Null if the store has no such file.</returns>
    public static Task<byte[]?> InputAsync(this NpgsqlConnection connection, string sha256, CancellationToken cancellation) =>
        connection.Sql("select content from twin.inputs where sha256 = $1", sha256).ValueAsync<byte[]>(cancellation);

    /// <summary>The campaign's scheme with its files.</summary>
    public static async Task<SchemePackage> PackageAsync(this NpgsqlConnection connection, Campaign campaign,
        CancellationToken cancellation)
    {
        var inputs = new Dictionary<string, byte[]>();
        foreach (var input in campaign.Inputs)
        {
            inputs[input.Path] = await connection.InputAsync(input.Sha256, cancellation)
                ?? throw new NotFoundException(
                    $"The database has lost the input file {input.Path}.", Remedies.Verify(campaign.Name));
        }
        return new SchemePackage(campaign.Scheme, inputs);
    }
}
