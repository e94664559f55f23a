using MediatR;
using Twin.Application.Store;

namespace Twin.Application.Tokens;

/// <summary>The token with this secret; null if there is none, or it is revoked or expired.</summary>
public sealed record FindToken(string Secret) : IRequest<Token?>;

/// <summary>
/// The token with this id while it is still valid, for a sign-in that outlasts the request that presented the secret.
/// </summary>
public sealed record ConfirmToken(string Id) : IRequest<Token?>;

/// <summary>Every token ever made, oldest first.</summary>
public sealed record ListTokens : IRequest<IReadOnlyList<Token>>;

internal sealed class FindTokenHandler(TwinStore store, TwinOptions options)
    : IRequestHandler<FindToken, Token?>, IRequestHandler<ConfirmToken, Token?>, IRequestHandler<ListTokens, IReadOnlyList<Token>>
{
    public async Task<Token?> Handle(FindToken request, CancellationToken cancellationToken) =>
        TokenSecret.IsWellFormed(request.Secret)
        ? Valid(await SelectAsync("where sha256 = $1", [TokenSecret.Hash(request.Secret)], cancellationToken))
        : null;

    public async Task<Token?> Handle(ConfirmToken request, CancellationToken cancellationToken) =>
        Valid(await SelectAsync("where id = $1", [request.Id], cancellationToken));

    public async Task<IReadOnlyList<Token>> Handle(ListTokens request, CancellationToken cancellationToken) =>
        await SelectAsync("order by created_at, id", [], cancellationToken);

    private Token? Valid(List<Token> found) => found.Find(token => token.IsValidAt(options.Clock.GetCurrentInstant()));

    private async Task<List<Token>> SelectAsync(string clause, object[] values, CancellationToken cancellation)
    {
        await using var connection = await store.OpenAsync(cancellation);
        return await connection.Sql($"select {Token.Columns} from twin.tokens {clause}", values)
            .ListAsync(Token.Read, cancellation);
    }
}
