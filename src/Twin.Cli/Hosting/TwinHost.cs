using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Twin.Application;
using Twin.Application.Hosting;
using Twin.Cli.Output;
using Twin.Database;
using Twin.Pricing.Campaigns;

namespace Twin.Cli.Hosting;

/// <summary>The application as the tool wires it. The database is reached, or started, only by a request that needs it.</summary>
internal static class TwinHost
{
    private static readonly Lazy<ServiceProvider> Services = new(Start);

    public static TwinOptions Options => new(cancellation => DatabaseLocator.ConnectionStringAsync(new Notes(), cancellation))
    {
        CommandLine = Terminal.Wording,
    };

    public static ISender Sender => Services.Value.GetRequiredService<ISender>();

    public static Task<T> SendAsync<T>(IRequest<T> request, CancellationToken cancellation) => Sender.Send(request, cancellation);

    private static ServiceProvider Start()
    {
        // Compiling the code that reads a campaign takes as long as connecting does, so the two run side by side.
        _ = Task.Run(() => TwinJson.Options.GetTypeInfo(typeof(Campaign)));
        return new ServiceCollection().AddTwin(Options).BuildServiceProvider();
    }

    private sealed class Notes : IProgress<string>
    {
        public void Report(string value) => Terminal.Note(value);
    }
}
