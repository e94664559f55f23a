using System.Diagnostics;
using System.Diagnostics.Metrics;
using MediatR;
using OpenTelemetry.Exporter;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Twin.Application;
using Twin.Application.Feeds;
using Twin.Application.Status;
using Twin.Web.Settings;

namespace Twin.Web.Diagnostics;

/// <summary>The server's own metrics. The gauges come from the database, so every server reports the same.</summary>
internal sealed class Telemetry
{
    public const string Name = "Twin";

    private readonly Counter<long> readings;
    private readonly Counter<long> messages;
    private readonly Counter<long> turnedAway;
    private readonly Histogram<double> commitSeconds;
    private readonly Histogram<int> commitMessages;

    public Telemetry(IMeterFactory meters, TwinOptions options)
    {
        var meter = meters.Create(Name);
        readings = meter.CreateCounter<long>("twin.readings", description: "Readings received, by what became of them.");
        messages = meter.CreateCounter<long>("twin.messages", description: "Messages received, by whether they could be read.");
        turnedAway = meter.CreateCounter<long>("twin.messages.turned_away", description: "Messages that must be sent again.");
        commitSeconds = meter.CreateHistogram(
            "twin.commit.duration", "s", "Time to read and commit a group of messages.", tags: null,
            new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30] });
        commitMessages = meter.CreateHistogram<int>("twin.commit.messages", description: "Messages in one commit.");

        Gauge("twin.feed.silent", null, "1 if the feed has brought no new reading for longer than it may.", feed =>
            feed.Silent ? 1 : 0);
        Gauge("twin.feed.silence", "s", "Time since its last new reading.", feed =>
            (options.Clock.GetCurrentInstant() - (feed.LastHeard ?? feed.Since)).TotalSeconds);
        Gauge("twin.feed.failing", null, "1 if it cannot be reached, or is stalled.", feed => feed.Fault is null ? 0 : 1);
        Gauge("twin.feed.stalled", null, "1 if another writer has long held its campaign.", feed => feed.Stalled ? 1 : 0);
        Gauge("twin.feed.unread", null, "Its messages that are kept because they could not be read.", feed => feed.Unread);

        void Gauge(string name, string? unit, string description, Func<FeedState, double> value) => meter.CreateObservableGauge(
            name, () => Feeds.Select(feed => new Measurement<double>(
                value(feed), new("campaign", feed.Campaign ?? ""), new("feed", feed.Name))), unit, description);
    }

    public IReadOnlyList<FeedState> Feeds { get; set; } = [];

    public void Committed(int messageCount, TimeSpan time)
    {
        commitMessages.Record(messageCount);
        commitSeconds.Record(time.TotalSeconds);
    }

    public void TurnedAway(string campaign, int messageCount, string cause) =>
        turnedAway.Add(messageCount, new("campaign", campaign), new("cause", cause));

    public void Received(string campaign, MessageOrigin origin, MessageOutcome outcome)
    {
        var feed = origin.IsFeed ? origin.Feed : "";
        messages.Add(1, new("feed", feed), new("outcome", outcome.Fault is null ? "read" : "unread"));
        if (outcome.Receipt?.Tally is not { } tally)
            return;
        foreach (var (kind, count) in (ReadOnlySpan<(string, long)>)[("new", tally.New), ("repeated", tally.Repeated),
            ("foreign", tally.Foreign), ("set_aside", tally.SetAside)])
        {
            if (count > 0)
                readings.Add(count, new("campaign", campaign), new("feed", feed), new("outcome", kind));
        }
    }
}

internal static class TelemetrySetup
{
    public static void AddTelemetry(this IServiceCollection services, ServerSettings settings, TwinOptions options)
    {
        var telemetry = services.AddSingleton<Telemetry>().AddSingleton<CampaignGauges>().AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("twin", serviceVersion: options.Software))
            .WithMetrics(metrics => metrics.AddMeter(Telemetry.Name, "Microsoft.AspNetCore.Hosting", "System.Runtime")
                .AddPrometheusExporter());
        services.ConfigureOpenTelemetryMeterProvider((provider, metrics) =>
            DropOtherServers(metrics, provider.GetRequiredService<IMeterFactory>()));
        if (settings.OtlpEndpoint is not { } collector)
            return;

        services.AddTransient(typeof(IPipelineBehavior<,>), typeof(Traced<,>));
        telemetry.WithMetrics(metrics => metrics.AddOtlpExporter(To("metrics"))).WithTracing(traces => traces
            .AddSource(Telemetry.Name)
            .AddAspNetCoreInstrumentation(
                requests => requests.Filter = context => !context.Request.Path.StartsWithSegments("/healthz"))
            .AddOtlpExporter(To("traces")));

        Action<OtlpExporterOptions> To(string signal) => exporter =>
            (exporter.Protocol, exporter.Endpoint) = (OtlpExportProtocol.HttpProtobuf,
                new Uri($"{collector.TrimEnd('/')}/v1/{signal}"));
    }

    // OpenTelemetry merges a process's meters by name, and ends the merged stream when any one of them is disposed.
    private static void DropOtherServers(MeterProviderBuilder metrics, IMeterFactory own) => metrics.AddView(instrument =>
        instrument.Meter.Scope is IMeterFactory factory && factory != own ? MetricStreamConfiguration.Drop : null);

    private static readonly ActivitySource Source = new(Telemetry.Name);

    /// <summary>
    /// A span for each use case within a request, and for each commit of messages. It holds the use case's name alone.
    /// </summary>
    private sealed class Traced<TRequest, TResponse> : IPipelineBehavior<TRequest, TResponse>
        where TRequest : notnull
    {
        public async Task<TResponse> Handle(
            TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellationToken)
        {
            using var span = Activity.Current is not null
                || request is ReceiveMessages ? Source.StartActivity(typeof(TRequest).Name) : null;
            try
            {
                return await next(cancellationToken);
            }
            catch (Exception failure)
            {
                span?.SetStatus(ActivityStatusCode.Error, failure.GetType().Name);
                throw;
            }
        }
    }
}
