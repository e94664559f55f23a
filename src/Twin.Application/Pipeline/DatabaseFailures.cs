using MediatR;
using Twin.Database;

namespace Twin.Application.Pipeline;

/// <summary>Gives a database's failure its cause and cure.</summary>
internal sealed class DatabaseFailures<TRequest, TResponse> : IPipelineBehavior<TRequest, TResponse>
    where TRequest : notnull
{
    public async Task<TResponse> Handle(TRequest request, RequestHandlerDelegate<TResponse> next,
        CancellationToken cancellationToken)
    {
        try
        {
            return await next(cancellationToken);
        }
        catch (Exception failure) when (failure is not (TwinException or OperationCanceledException))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (DatabaseErrors.Translate(failure) is { } translated)
                throw translated;
            throw;
        }
    }
}
