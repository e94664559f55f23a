using FluentValidation;
using MediatR;
using NodaTime;
using Twin.Application.Pipeline;
using Twin.Application.Store;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Tokens;

/// <summary>Makes a token. Whoever may do this can act under any name, so it is offered on the command line alone.</summary>
/// <param name="Campaign">It need not exist yet.</param>
public sealed record CreateToken(string Name, Role Role, Actor Actor, string? Campaign = null, Instant? ExpiresAt = null)
    : IRequest<IssuedToken>;

/// <param name="Secret">Known only now: the store keeps its hash.</param>
public sealed record IssuedToken(string Secret, Token Token);

internal sealed class CreateTokenValidator : AbstractValidator<CreateToken>
{
    public CreateTokenValidator(TwinOptions options)
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Name).Must(name => !string.IsNullOrWhiteSpace(name) && StorableText.IsLabel(name))
            .WithMessage("A token needs its holder's name, short and on one line.").WithRemedy("Give it", Parameter.Name);
        RuleFor(request => request.Campaign).Must(name => name is null || CampaignName.Fault(name) is null)
            .WithMessage((_, name) => CampaignName.Fault(name!)).WithRemedy("Correct it", Parameter.Campaign);
        RuleFor(request => request.ExpiresAt).Must(expiry => !(expiry <= options.Clock.GetCurrentInstant()))
            .WithMessage((_, expiry) => $"The token would expire at {expiry}, which is past.")
            .WithRemedy("Give a later time", Parameter.Expires);
    }
}

internal sealed class CreateTokenHandler(TwinStore store, TwinOptions options) : IRequestHandler<CreateToken, IssuedToken>
{
    public async Task<IssuedToken> Handle(CreateToken request, CancellationToken cancellationToken)
    {
        var secret = TokenSecret.New();
        var hash = TokenSecret.Hash(secret);
        await using var connection = await store.OpenAsync(cancellationToken);
        var stored = await connection.Sql(
            $"insert into twin.tokens values ($1, $2, $3, $4, $5, $6, $7, $8) returning {Token.Columns}",
            Convert.ToHexStringLower(hash.AsSpan(0, 6)), hash, request.Name.Trim(), request.Role.Word(), request.Campaign,
            options.Clock.GetCurrentInstant().ToDateTimeUtc(), request.Actor.Name, request.ExpiresAt?.ToDateTimeUtc())
            .ListAsync(Token.Read, cancellationToken);
        return new IssuedToken(secret, stored[0]);
    }
}
