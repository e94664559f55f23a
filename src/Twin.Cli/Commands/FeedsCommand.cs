using System.CommandLine;
using Twin.Application.Feeds;
using Twin.Application.Status;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Commands;

internal sealed class FeedsCommand : ICliCommand
{
    private readonly Option<string> campaign = new("--campaign") { Description = "Only this campaign's.", HelpName = "N" };
    private readonly Argument<long[]> ids = new("ids")
    {
        Description = "Numbers from twin feeds unread.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<bool> all = new("--all") { Description = "Every unread message." };

    public CommandGroup Group => CommandGroup.Operate;

    public Command Create()
    {
        var list = new Command("list", "List the feeds, with when each last brought a new reading.") { campaign };
        var command = new Command("feeds", "Look after the server's feeds, and the messages that could not be read.")
        {
            list, Unread(), Save(), Retry(), Discard(), Forget(),
        };
        list.SetAction(ListAsync);
        command.SetAction(ListAsync);
        return command;
    }

    private async Task ListAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var feeds = await TwinHost.SendAsync(new ListFeeds(parsed.GetValue(campaign)), cancellation);
        Print(parsed, new { Feeds = feeds }, "No server has had a feed yet.",
            ["Campaign", "Feed", "Kind", "Last heard (UTC)", "Unread", "State"],
            feeds.Select(feed => new[]
            {
                feed.Campaign ?? "any", feed.Name, feed.Kind.Word(),
                feed.LastHeard is { } heard ? $"{heard:uuuu-MM-dd HH:mm:ss}" : "never", $"{feed.Unread}",
                feed.Fault ?? (feed.Silent ? "silent" : "ok"),
            }));
    }

    private Command Unread()
    {
        var command = new Command("unread", "List the messages that could not be read, each with its reason.") { campaign };
        command.SetAction(async (parsed, cancellation) =>
        {
            var messages = await TwinHost.SendAsync(new ListUnread(parsed.GetValue(campaign)), cancellation);
            Print(parsed, new { Messages = messages }, "There is no unread message.",
                ["Id", "Campaign", "Feed", "Received (UTC)", "Bytes", "Reason"],
                messages.Select(kept => new[]
                {
                    $"{kept.Id}",
                    kept.Campaign,
                    kept.Feed,
                    $"{kept.ReceivedAt:uuuu-MM-dd HH:mm:ss}",
                    $"{kept.Bytes}",
                    kept.Reason,
                }));
        });
        return command;
    }

    private static Command Save()
    {
        var id = new Argument<long>("id") { Description = "A number from twin feeds unread." };
        var output = new Option<string>("--out") { Description = "Where to write it.", HelpName = "FILE", Required = true };
        var command = new Command("save", "Write an unread message to a file as it came, to look at it or to mend and import it.")
        {
            id,
            output,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var message = await TwinHost.SendAsync(new GetUnread(parsed.GetValue(id)), cancellation);
            var path = parsed.GetRequiredValue(output);
            await File.WriteAllBytesAsync(path, message.Body, cancellation);
            Say(parsed, new { File = path, Bytes = message.Body.Length },
                $"Wrote {path}. To see how it is read: twin counts {ShellWord.Of(path)}");
        });
        return command;
    }

    private Command Retry()
    {
        var reading = new CountFileOptionSet();
        var command = new Command("retry", "Read unread messages again, with options if they need some.") { ids, all, campaign };
        reading.AddTo(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            var hasOptions = reading.Read(parsed) != new CountFileOptions();
            var results = new List<Retried>();
            foreach (var kept in await ChosenAsync(parsed, cancellation))
            {
                var stored = hasOptions
                    ? (await TwinHost.SendAsync(new GetCampaign(kept.Campaign), cancellation)).Campaign.Scheme.Counting.File
                    : null;
                var retry = new RetryUnread(kept.Id) { Options = own => hasOptions ? reading.Read(parsed, own ?? stored) : own };
                var outcome = await TwinHost.SendAsync(retry, cancellation);
                var reason = (outcome.Fault as TwinException)?.Describe(Terminal.Wording) ?? outcome.Fault?.Message;
                results.Add(new Retried(kept.Id, outcome.Receipt?.Tally, reason));
            }
            Print(parsed, new { Messages = results }, "There is no unread message.", ["Id", "Result"],
                results.Select(result => new[]
            {
                $"{result.Id}",
                result.Tally is { } tally
                    ? $"{tally.New:N0} new, {tally.Repeated:N0} repeated, {tally.Foreign:N0} at foreign sites"
                    : $"still unread: {result.Reason}",
            }));
            return results.TrueForAll(result => result.Tally is not null) ? ExitCode.Done : ExitCode.No;
        });
        return command;
    }

    private Command Discard()
    {
        var command = new Command("discard", "Give unread messages up for good.") { ids, all, campaign };
        command.SetAction(async (parsed, cancellation) =>
        {
            var chosen = await ChosenAsync(parsed, cancellation);
            foreach (var kept in chosen)
                await TwinHost.SendAsync(new DiscardUnread(kept.Id), cancellation);
            Say(parsed, new { Messages = chosen }, $"Discarded {Figures.Count(chosen.Count, "message")}.");
        });
        return command;
    }

    private Command Forget()
    {
        var feed = new Argument<string>("feed") { Description = "Its name." };
        var command = new Command("forget", "Stop warning of a feed that you took out of the server's settings.")
        {
            feed,
            campaign,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var name = parsed.GetRequiredValue(feed);
            await TwinHost.SendAsync(new ForgetFeed(name, parsed.GetValue(campaign)), cancellation);
            Say(parsed, new { Forgotten = name }, $"The feed {name} is no longer watched. Its readings stay.");
        });
        return command;
    }

    private async Task<List<UnreadMessage>> ChosenAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var wanted = parsed.GetValue(ids) ?? [];
        if (parsed.GetValue(all) == wanted.Length > 0)
            throw new InputException("Give either the messages' numbers or --all. See twin feeds unread.");
        var kept = await TwinHost.SendAsync(new ListUnread(parsed.GetValue(campaign)), cancellation);
        return wanted.Except(kept.Select(message => message.Id)).ToList() is [var absent, ..]
            ? throw new NotFoundException(
                $"There is no unread message {absent}.", Remedy.Do("To see all", Operation.ListUnread))
            : [.. kept.Where(message => wanted.Length == 0 || wanted.Contains(message.Id))];
    }

    private static void Print<T>(ParseResult parsed, T json, string ifNone, string[] headers, IEnumerable<string[]> rows)
    {
        if (parsed.WantsJson() || !rows.Any())
            Say(parsed, json, ifNone);
        else
            TextTable.Print([.. headers.Select(header => new Column(header))], rows);
    }

    private static void Say<T>(ParseResult parsed, T json, string text)
    {
        if (parsed.WantsJson())
            Terminal.Json(json);
        else
            Terminal.Line(text);
    }

    private sealed record Retried(long Id, CountTally? Tally, string? Reason);
}
