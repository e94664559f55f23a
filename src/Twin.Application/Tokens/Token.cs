using System.Security.Cryptography;
using System.Text;
using NodaTime;
using Npgsql;
using Twin.Application.Store;

namespace Twin.Application.Tokens;

public enum Role
{
    /// <summary>Sends counts, and nothing else.</summary>
    Feed,
    Viewer,
    Operator,
    Approver,
    Admin,
}

/// <summary>What the store knows of a token. Its secret is not among it.</summary>
/// <param name="Name">Its holder, who is the actor of whatever it does.</param>
/// <param name="Campaign">The only campaign that it reaches; null for all.</param>
public sealed record Token(
    string Id, string Name, Role Role, string? Campaign, Instant CreatedAt, string CreatedBy, Instant? ExpiresAt,
    Instant? RevokedAt, string? RevokedBy)
{
    internal const string Columns = "id, name, role, campaign, created_at, created_by, expires_at, revoked_at, revoked_by";

    public bool IsValidAt(Instant now) => RevokedAt is null && !(ExpiresAt <= now);

    internal static Token Read(NpgsqlDataReader row) => new(
        row.GetString(0), row.GetString(1), Enum.Parse<Role>(row.GetString(2), ignoreCase: true), row.Text(3),
        row.Time(4)!.Value, row.GetString(5), row.Time(6), row.Time(7), row.Text(8));
}

/// <summary>The text that a holder presents. It has 256 random bits, so one fast hash protects it.</summary>
public static class TokenSecret
{
    /// <summary>Lets people and secret scanners recognise one.</summary>
    public static readonly string Prefix = "twin_";

    private const int Digits = 64;

    internal static string New() => Prefix + RandomNumberGenerator.GetHexString(Digits, lowercase: true);

    internal static bool IsWellFormed(string text) =>
        text.Length == Prefix.Length + Digits && text.StartsWith(Prefix, StringComparison.Ordinal);

    internal static byte[] Hash(string secret) => SHA256.HashData(Encoding.UTF8.GetBytes(secret));
}
