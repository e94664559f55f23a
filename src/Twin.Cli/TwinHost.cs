using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Twin.Application;
using Twin.Cli.Output;
using Twin.Database;

namespace Twin.Cli;

/// <summary>The application as the tool wires it. The database is reached, or started, only by a request that needs it.</summary>
internal static class TwinHost
{
    private static readonly Lazy<ServiceProvider> Services = new(() => new ServiceCollection().AddTwin(Options).BuildServiceProvider());

    public static TwinOptions Options => new(cancellation => DatabaseLocator.ConnectionStringAsync(new Notices(), cancellation));

    public static ISender Sender => Services.Value.GetRequiredService<ISender>();

    public static Task<T> SendAsync<T>(IRequest<T> request, CancellationToken cancellation) => Sender.Send(request, cancellation);

    private sealed class Notices : IProgress<string>
    {
        public void Report(string value) => Terminal.Note(value);
    }
}
