using FluentValidation;
using MediatR;

namespace Twin.Application.Pipeline;

/// <summary>Refuses a request with all its faults at once, before its handler runs.</summary>
internal sealed class Validation<TRequest, TResponse>(IEnumerable<IValidator<TRequest>> validators)
    : IPipelineBehavior<TRequest, TResponse>
    where TRequest : notnull
{
    public Task<TResponse> Handle(TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellationToken)
    {
        var faults = validators.SelectMany(validator => validator.Validate(request).Errors).Select(fault => fault.ToNotice())
            .Distinct().ToList();
        return faults.Count > 0 ? throw new InputException(faults) : next(cancellationToken);
    }
}
