using FluentValidation;
using MediatR;
using Twin.Application.Pipeline;
using Twin.Application.Store;
using Twin.Pricing.Events;

namespace Twin.Application.Tokens;

/// <summary>Ends a token for good. Revoking it again changes nothing.</summary>
/// <param name="Which">Its id, its secret, or a holder's name for all of that holder's tokens.</param>
public sealed record RevokeToken(string Which, Actor Actor) : IRequest<IReadOnlyList<Token>>;

internal sealed class RevokeTokenValidator : AbstractValidator<RevokeToken>
{
    public RevokeTokenValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Which).Must(StorableText.IsLabel)
            .WithMessage("That is no token's id or holder.").WithState(_ => Remedies.ListTokens);
    }
}

internal sealed class RevokeTokenHandler(TwinStore store, TwinOptions options)
    : IRequestHandler<RevokeToken, IReadOnlyList<Token>>
{
    public async Task<IReadOnlyList<Token>> Handle(RevokeToken request, CancellationToken cancellationToken)
    {
        var which = request.Which.Trim();
        await using var connection = await store.OpenAsync(cancellationToken);
        var revoked = await connection.Sql(
            $"""
            update twin.tokens set revoked_at = coalesce(revoked_at, $3), revoked_by = coalesce(revoked_by, $4)
            where id = $1 or sha256 = $2 or lower(name) = lower($1) returning {Token.Columns}
            """,
            TokenSecret.IsWellFormed(which) ? "" : which, TokenSecret.Hash(which), options.Clock.GetCurrentInstant()
                .ToDateTimeUtc(), request.Actor.Name)
            .ListAsync(Token.Read, cancellationToken);

        // What was asked for is not repeated, since it may be a secret.
        return revoked.Count > 0 ? revoked : throw new NotFoundException(
            "No token has that id, secret or holder.", Remedies.ListTokens);
    }
}
