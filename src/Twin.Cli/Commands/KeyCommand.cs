using System.CommandLine;
using Twin.Audit.Signing;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;

namespace Twin.Cli.Commands;

internal sealed class KeyCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Audit;

    public Command Create()
    {
        var rotate = new Command(
            "rotate", "Replace the signing key. The old secret is destroyed, and what it signed still verifies.");
        rotate.SetAction(parsed =>
        {
            Print(TwinHost.Options.Keys.Rotate(), parsed);
            Terminal.Note("This key signs from now on. Give it to your auditors; earlier bundles still verify with the old one.");
        });

        var output = new Option<string>(
            "--out")
        { Description = "Where to write the secret.", HelpName = "FILE", Required = true };
        var create = new Command("new", $"Write a new signing key to a file, to supply with {KeyStore.Setting}.") { output };
        create.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(output);
            Print(KeyStore.Create(path), parsed);
            Terminal.Note($"The secret is in {path}. To use it, set {KeyStore.Setting} to that path or to its text.");
        });

        var all = new Option<bool>("--all") { Description = "Also print the keys that signed before it, one a line." };
        var command = new Command(
            "key", "Print the public key that verifies this installation's checkpoints.") { all, rotate, create };
        command.SetAction(parsed =>
        {
            var keys = TwinHost.Options.Keys;
            var current = keys.Current();
            Print(current, parsed, parsed.GetValue(
                all) ? [.. keys.Trusted().Where(key => key != current.Verifier).Select(key => key.ToString())] : null);
        });
        return command;
    }

    private static void Print(SigningKey key, ParseResult parsed, string[]? earlier = null)
    {
        var text = key.Verifier.ToString();
        if (parsed.WantsJson())
            Terminal.Json<object>(earlier is null ? new { Key = text } : new { Key = text, Earlier = earlier });
        else
            Terminal.Line(string.Join('\n', [text, .. earlier ?? []]));
    }
}
