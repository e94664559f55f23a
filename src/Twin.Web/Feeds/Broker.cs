using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using MQTTnet;
using MQTTnet.Formatter;
using Twin.Web.Settings;

namespace Twin.Web.Feeds;

/// <summary>Connects to an MQTT broker, to subscribe or to publish.</summary>
public static class Broker
{
    public static MqttClientOptionsBuilder Options(MqttSettings mqtt, ServerSettings files)
    {
        var address = new Uri(mqtt.Url);
        var isTls = address.Scheme == "mqtts";
        var usualPort = isTls ? 8883 : 1883;
        var options = new MqttClientOptionsBuilder()
            .WithTcpServer(address.IdnHost, address.Port > 0 ? address.Port : usualPort)
            .WithProtocolVersion(mqtt.Version == "5" ? MqttProtocolVersion.V500 : MqttProtocolVersion.V311)
            .WithKeepAlivePeriod(TimeSpan.FromSeconds(20))
            .WithTimeout(TimeSpan.FromSeconds(20));
        if (mqtt.Username is not null)
            options.WithCredentials(mqtt.Username, files.Reveal(mqtt.Password));
        return !isTls ? options : options.WithTlsOptions(tls =>
        {
            tls.UseTls().WithTargetHost(address.IdnHost).WithRevocationMode(X509RevocationMode.NoCheck)
                .WithCertificateValidationHandler(check => check.SslPolicyErrors == SslPolicyErrors.None);
            if (mqtt.CaCertificate is { } authorities)
                tls.WithTrustChain(Certificates.All(files.Locate(authorities)));
            if (mqtt.ClientCertificate is { } pair)
                tls.WithClientCertificates([files.Load(pair)]);
        });
    }

    /// <returns>How many messages the broker lets a client have unacknowledged.</returns>
    /// <exception cref="UnavailableException">The broker does not answer, or refuses.</exception>
    public static async Task<int> JoinAsync(this IMqttClient client, MqttClientOptions options, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(options.Timeout);
        var result = await Guard(() => client.ConnectAsync(options, patience.Token), cancellation);
        if (result.ResultCode != MqttClientConnectResultCode.Success)
            throw new UnavailableException(
                $"The broker refused the connection ({result.ResultCode}). Check the username, the password and the version.");
        return result.ReceiveMaximum is > 0 and { } most ? most : ushort.MaxValue;
    }

    /// <summary>Puts any failure of the connection into words.</summary>
    public static async Task<T> Guard<T>(Func<Task<T>> exchange, CancellationToken cancellation)
    {
        try
        {
            return await exchange();
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            var cause = failure is OperationCanceledException
                ? "it did not answer in time"
                : failure.GetBaseException().Message.TrimEnd('.');
            throw new UnavailableException($"The connection to the broker failed: {cause}.", failure);
        }
    }
}
