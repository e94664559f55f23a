using FluentValidation;
using MediatR;
using Twin.Application.Opening;
using Twin.Application.Pipeline;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Audit;
using Twin.Audit.Replaying;
using Twin.Files.Schemes;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Auditing;

/// <summary>Opens a campaign that repeats a simulated one through the close of a trial, and names it as its parent.</summary>
/// <param name="Settings">Changes to the scheme, which the fork records as an amendment after that trial.</param>
public sealed record ForkCampaign(
    string Campaign, int Trial, string Name, Actor Actor, IReadOnlyList<string> Settings, string? Reason = null)
    : IRequest<CampaignView>;

internal sealed class ForkCampaignValidator : AbstractValidator<ForkCampaign>
{
    public ForkCampaignValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Reason).Passes(reason => [reason is null ? null : InputChecks.Reason(reason)]);
        RuleFor(request => request.Name).Must(name => CampaignName.Fault(name) is null)
            .WithMessage(request => CampaignName.Fault(request.Name)).WithRemedy("Correct it", Parameter.Name);
    }
}

internal sealed class ForkCampaignHandler(CampaignWriter writer) : IRequestHandler<ForkCampaign, CampaignView>
{
    private const int MostFactsAtOnce = 100;

    public Task<CampaignView> Handle(ForkCampaign request, CancellationToken cancellationToken) =>
        writer.WriteAsync(new WriteTerms(request.Name, request.Actor, MayOpen: true) { IsHeavy = true }, async fork =>
        {
            var parent = await fork.Connection.CampaignAsync(request.Campaign, cancellationToken);
            var lastShared = LastSharedCommand(parent, request.Trial);
            var shared = fork.Connection.EventsAsync(parent.Name, new EventRange(), cancellationToken)
                .TakeWhile(stored => stored.Command.FirstIndex <= lastShared);
            if (fork.IsOpened)
            {
                await RequireSameForkAsync(fork.Campaign, request, shared, cancellationToken);
            }
            else
            {
                await RepeatAsync(fork, request, shared, cancellationToken);
                await AmendAsync(fork, request, cancellationToken);
            }
            return CampaignView.Of(fork.Campaign, fork.Readings);
        }, cancellationToken);

    private static long LastSharedCommand(Campaign parent, int trial)
    {
        if (parent.Kind == CampaignKind.Live)
        {
            throw new RefusalException(
                "kind", new Notice("not_simulated", $"{parent.Name} is live, and a real city cannot be run twice.",
                Remedy.Do("To see what other counts or settings would have decided", Operation.WhatIf, parent.Name)));
        }
        return parent.Trials.Find(each => each.Number == trial)?.Closed?.Event ?? throw new NotFoundException(
            $"{parent.Name} has no closed trial {trial}; "
                + $"{(parent.LastClosed is { } last ? $"its last is trial {last.Number}" : "none has closed")}.");
    }

    /// <summary>
    /// Gives the parent's commands again. Its people are played, not quoted, since none of them acted in the fork.
    /// </summary>
    private static async Task RepeatAsync(
        CampaignTransaction fork, ForkCampaign request, IAsyncEnumerable<StoredEvent> shared, CancellationToken cancellation)
    {
        var command = new List<RecordedEvent>();
        await foreach (var stored in shared)
        {
            if (command is [var first, ..]
                && (first.Command != stored.Command || (first.Data is Fact && command.Count == MostFactsAtOnce)))
                await GiveAsync();
            command.Add(stored.ToRecorded());
        }
        await GiveAsync();

        async Task GiveAsync()
        {
            var given = RecordedCommands.BegunBy(command[0].Data) switch
            {
                OpenCampaign open => open with
                {
                    Scheme = open.Scheme with { Name = request.Name },
                    Parent = new ForkOrigin(request.Campaign, request.Trial),
                },
                RecordFacts => new RecordFacts([.. command.Select(recorded => recorded.Data).OfType<Fact>()]),
                var other => other ?? throw DoesNotReplay(),
            };
            var metadata = given is OpenCampaign
                ? fork.Metadata
                : fork.Metadata with { Actor = command[0].Metadata.Actor with { Kind = ActorKind.Simulated } };
            var events = Decider.Decide(fork.IsOpened ? fork.Campaign : null, given, metadata, fork.Readings);
            if (events.Count != command.Count || !events.Zip(command).All(pair => IsSame(pair.First.Data, pair.Second.Data)))
                throw DoesNotReplay();
            await fork.AppendAsync(events, cancellation);
            command.Clear();
        }

        RefusalException DoesNotReplay() =>
            new("replay",
                new Notice("does_not_replay", $"The command at event {command[0].Index} does not give its recorded events again.",
                Remedy.Do("To see how they differ", Operation.Replay, request.Campaign)));
    }

    private static bool IsSame(CampaignEvent again, CampaignEvent recorded) => again is Fact or CampaignOpened or SchemeAmended
        || JsonDifferences.Between(EventTypes.Serialize(recorded), EventTypes.Serialize(again)).Count == 0;

    private static async Task AmendAsync(CampaignTransaction fork, ForkCampaign request, CancellationToken cancellation)
    {
        if (request.Settings.Count == 0)
            return;
        var package = await fork.Connection.PackageAsync(fork.Campaign, cancellation);
        package = package with { Scheme = SchemeFile.With(package.Scheme, request.Settings) };
        var reason = request.Reason ?? $"Forked from {request.Campaign} after trial {request.Trial}";
        var inputs = await fork.Connection.SaveInputsAsync(package, cancellation);
        var amended = await fork.ExecuteAsync(new AmendScheme(package.WithEntries(), inputs, reason), cancellation);
        if (amended.Count > 0 && fork.Campaign.Trials.Count < fork.Campaign.Scheme.Method.MaxTrials)
            await fork.ExecuteAsync(new ReopenCampaign(reason), cancellation);
    }

    /// <summary>The same fork, asked for again, adds nothing.</summary>
    private static async Task RequireSameForkAsync(
        Campaign existing, ForkCampaign request, IAsyncEnumerable<StoredEvent> shared, CancellationToken cancellation)
    {
        var atFork = (await FoldedEvent.ReadAsync(shared, cancellation).LastAsync(cancellation)).After.Scheme;
        var wanted = SchemeFile.With(atFork, request.Settings) with { Name = request.Name };
        if (existing.Parent != new ForkOrigin(request.Campaign, request.Trial)
            || !TwinJson.Same(existing.Scheme, wanted))
            throw new RefusalException("name", new Notice(
                "name_in_use", $"The name {request.Name} belongs to another campaign.",
                Remedy.Give("Choose another", Parameter.Name)));
    }
}
