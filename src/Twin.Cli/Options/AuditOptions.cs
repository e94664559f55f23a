using System.CommandLine;
using Twin.Application.Auditing;
using Twin.Audit.Bundles;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Cli.Output;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Options;

/// <summary>What the commands that read a campaign or a bundle share.</summary>
internal static class AuditOptions
{
    public static Argument<string> Record { get; } = new("campaign-or-bundle")
    {
        Description = "A campaign's name, or a bundle from twin export, which needs no database.",
    };

    public static Option<string> Earlier { get; } = new("--checkpoint")
    {
        Description = "A checkpoint or a bundle that was handed out earlier, which the ledger must extend.",
        HelpName = "FILE",
    };

    public static Option<string[]> KeyOption(bool required) => new("--key")
    {
        Description = "The signer's key: the text that twin key prints, or a file that holds it. It can be repeated.",
        HelpName = "KEY",
        Required = required,
    };

    public static Checkpoint? GivenCheckpoint(this ParseResult parsed) =>
        parsed.GetValue(Earlier) is { } path ? TrustFiles.ReadCheckpoint(path) : null;

    public static Trust GivenTrust(this ParseResult parsed, Option<string[]> key) =>
        new([.. (parsed.GetValue(key) ?? []).SelectMany(TrustFiles.ReadKeys)], parsed.GivenCheckpoint());

    /// <summary>Whatever looks like a file is taken for one, so that a mistyped path never starts a database.</summary>
    public static AuditSource Source(this ParseResult parsed) =>
        parsed.GetRequiredValue(Record) is var text
        && (File.Exists(text) || text.EndsWith(".zip", StringComparison.OrdinalIgnoreCase)
            || CampaignName.Fault(text) is not null)
            ? new BundleFile(text)
            : new StoredCampaign(text);

    public static void WarnOfDamage(this ParseResult parsed, IReadOnlyList<Fault> faults)
    {
        if (faults is [var first, ..])
            Terminal.Warn(Damage("This record fails verification.", first, parsed.GetRequiredValue(Record)));
    }

    /// <param name="record">The campaign's name or the bundle's path.</param>
    public static Notice Damage(string consequence, Fault first, string record) => new(
        "record_damaged", OneLine($"{consequence} {first.Message.Text}"), Remedy.Do("See", Operation.Verify, record));

    public static string RecordWord(this ParseResult parsed) => ShellWord.Of(parsed.GetRequiredValue(Record));

    /// <summary>A sentence that holds someone's text, kept to one line so that it cannot pass for another.</summary>
    public static string OneLine(string text) => text.ReplaceLineEndings(" ");
}
