using System.CommandLine;
using Twin.Application.Changing;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Pricing.Decisions;

namespace Twin.Cli.Commands;

/// <summary>A command that gives a campaign one command of the domain, and prints what came of it.</summary>
internal abstract class ChangeCommand(string name, string description) : ICliCommand
{
    public CommandGroup Group => CommandGroup.Live;

    protected abstract IEnumerable<Option> Options { get; }

    /// <summary>What to say when the command adds no event, if not that it is already on record.</summary>
    protected virtual string? IfUnchanged => null;

    public Command Create()
    {
        var command = new Command(name, description) { CampaignOptions.Campaign };
        foreach (var option in Options.Concat([CampaignOptions.DryRun, CampaignOptions.Actor]))
            command.Options.Add(option);
        command.SetAction(async (parsed, cancellation) =>
        {
            var request = new ChangeCampaign(parsed.CampaignName(), parsed.ActingAs(), await ReadAsync(parsed, cancellation))
            {
                DryRun = parsed.GetValue(CampaignOptions.DryRun),
            };
            var warned = await BriefAsync(parsed, cancellation);
            var change = await TwinHost.SendAsync(request, cancellation);
            var code = CampaignPrinter.Change(change, parsed.WantsJson(), IfUnchanged, warned);
            if (request.DryRun)
                Terminal.Note("This was a dry run: nothing was stored.");
            return code;
        });
        return command;
    }

    protected abstract ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation);

    /// <summary>Prints what the person should see first, even if the command is then refused.</summary>
    /// <returns>The warnings that need not be given again.</returns>
    protected virtual Task<IReadOnlyList<Notice>> BriefAsync(ParseResult parsed, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<Notice>>([]);
}
