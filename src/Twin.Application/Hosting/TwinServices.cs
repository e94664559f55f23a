using FluentValidation;
using Microsoft.Extensions.DependencyInjection;
using Twin.Application.Forecasting;
using Twin.Application.Pipeline;
using Twin.Application.Store;

namespace Twin.Application.Hosting;

public static class TwinServices
{
    /// <summary>Adds every use case. Callers send requests through MediatR's <c>ISender</c>.</summary>
    public static IServiceCollection AddTwin(this IServiceCollection services, TwinOptions options) => services
        .AddSingleton(options)
        .AddSingleton<TwinStore>()
        .AddSingleton<CampaignWriter>()
        .AddSingleton<LedgerWriter>()
        .AddSingleton<Forecaster>()
        .AddValidatorsFromAssembly(typeof(TwinServices).Assembly, ServiceLifetime.Singleton, includeInternalTypes: true)
        .AddMediatR(mediator => mediator
            .RegisterServicesFromAssembly(typeof(TwinServices).Assembly)
            .AddOpenBehavior(typeof(Validation<,>))
            .AddOpenBehavior(typeof(DatabaseFailures<,>)));
}
