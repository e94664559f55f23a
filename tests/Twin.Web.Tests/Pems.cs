using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Twin.Web.Settings;

namespace Twin.Web.Tests;

/// <summary>A new authority, and a certificate from it for this machine's loopback address.</summary>
internal sealed record Pems(string Authority, TlsSettings Server)
{
    public static Pems Make(ScratchFolder folder, string name)
    {
        using ECDsa authorityKey = ECDsa.Create(ECCurve.NamedCurves.nistP256),
        serverKey = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var (from, until) = (DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        var root = new CertificateRequest($"CN={name}", authorityKey, HashAlgorithmName.SHA256);
        root.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        using var authority = root.CreateSelfSigned(from, until);

        var (leaf, names) = (new CertificateRequest("CN=127.0.0.1", serverKey, HashAlgorithmName.SHA256),
            new SubjectAlternativeNameBuilder());
        names.AddIpAddress(IPAddress.Loopback);
        leaf.CertificateExtensions.Add(names.Build());
        using var server = leaf.Create(authority, from, until, [1]);
        return new Pems(folder.Write($"{name}-ca.pem", authority.ExportCertificatePem()), new TlsSettings
        {
            Certificate = folder.Write($"{name}.pem", server.ExportCertificatePem()),
            Key = folder.Write($"{name}.key", serverKey.ExportPkcs8PrivateKeyPem()),
        });
    }
}
