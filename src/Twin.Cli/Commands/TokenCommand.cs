using System.CommandLine;
using System.Globalization;
using NodaTime;
using Twin.Application;
using Twin.Application.Tokens;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Files;

namespace Twin.Cli.Commands;

internal sealed class TokenCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Operate;

    public Command Create() =>
        new("token", "Make, list and revoke the tokens that the server accepts.") { Issue(), List(), Revoke() };

    private static Command Issue()
    {
        var name = new Option<string>("--name")
        {
            Description = "Its holder, who is on record for whatever it does.",
            HelpName = "WHO",
            Required = true,
        };
        var role = new Option<string>("--role")
        {
            Description = "feed, viewer, operator, approver or admin.",
            HelpName = "ROLE",
            Required = true,
        };
        var campaign = new Option<string>("--campaign")
        {
            Description = "The only campaign that it reaches. Default: all.",
            HelpName = "N",
        };
        var expires = new Option<string>("--expires")
        {
            Description = "Its life, such as 90d or 12h; its last day, in UTC; or a time. Default: never.",
            HelpName = "WHEN",
        };
        var command = new Command("create", "Print a new token. It cannot be shown again.")
        {
            name,
            role,
            campaign,
            expires,
            CampaignOptions.Actor,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var request = new CreateToken(
                parsed.GetRequiredValue(name), ParseRole(parsed.GetRequiredValue(role)), parsed.ActingAs(),
                parsed.GetValue(campaign),
                parsed.GetValue(expires) is { } text ? ParseExpiry(text) : null);
            var (secret, token) = await TwinHost.SendAsync(request, cancellation);
            if (parsed.WantsJson())
                Terminal.Json(new { Token = secret, token.Id, token.Name, token.Role, token.Campaign, token.ExpiresAt });
            else
                Terminal.Line(secret);
        });
        return command;
    }

    private static Command List()
    {
        var command = new Command("list", "List the tokens, without their secrets.");
        command.SetAction(
            async (parsed, cancellation) => Print(await TwinHost.SendAsync(new ListTokens(), cancellation), parsed.WantsJson()));
        return command;
    }

    private static Command Revoke()
    {
        var which = new Argument<string>("token")
        {
            Description = "Its id, the token itself, or a holder's name for all of their tokens.",
        };
        var command = new Command("revoke", "End a token on every server.") { which, CampaignOptions.Actor };
        command.SetAction(async (parsed, cancellation) =>
            Print(await TwinHost.SendAsync(new RevokeToken(parsed.GetRequiredValue(which), parsed.ActingAs()), cancellation),
                parsed.WantsJson()));
        return command;
    }

    private static Role ParseRole(string text)
    {
        var roles = Enum.GetValues<Role>().ToDictionary(role => role.Word(), StringComparer.OrdinalIgnoreCase);
        return roles.TryGetValue(text, out var found)
            ? found
            : throw new InputException(
                $"--role: {UserText.Quote(text)} is none of {Prose.List(roles.Keys)}.{Spelling.Hint(text, roles.Keys)}");
    }

    private static Instant ParseExpiry(string text)
    {
        if (text is [.. var digits, ('d' or 'h' or 'm' or 's') and var unit] && ushort.TryParse(
            digits, NumberStyles.None, null, out var amount))
            return SystemClock.Instance.GetCurrentInstant()
                + Duration.FromSeconds(amount * unit switch { 'd' => 86_400L, 'h' => 3600, 'm' => 60, _ => 1 });
        return IsoText.Date(text)?.PlusDays(1).AtMidnight().InUtc().ToInstant() ?? IsoText.Time(text, DateTimeZone.Utc)
            ?? throw new InputException(
                $"--expires: write {UserText.Quote(text)} like 90d, 12h, 2027-12-31 or 2027-12-31T18:00Z.");
    }

    private static void Print(IReadOnlyList<Token> tokens, bool asJson)
    {
        var now = SystemClock.Instance.GetCurrentInstant();
        if (asJson)
            Terminal.Json(new { Tokens = tokens });
        else if (tokens.Count == 0)
            Terminal.Line("There is no token yet. Make one: twin token create --name WHO --role ROLE");
        else
            TextTable.Print(
                [new("Id"), new("Holder"), new("Role"), new("Campaign"), new("Made (UTC)"), new("State")], tokens.Select(Row));

        string[] Row(Token token) =>
        [
            token.Id, token.Name, token.Role.Word(), token.Campaign ?? "all", $"{token.CreatedAt:uuuu-MM-dd HH:mm}",
            token switch
            {
                { RevokedAt: { } revoked } => $"revoked {revoked:uuuu-MM-dd HH:mm} by {token.RevokedBy}",
                { ExpiresAt: { } expiry } => $"{(token.IsValidAt(now) ? "valid until" : "expired")} {expiry:uuuu-MM-dd HH:mm}",
                _ => "valid",
            },
        ];
    }
}
