using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Twin.Web.Settings;

public static class Certificates
{
    public static X509Certificate2 Load(this ServerSettings settings, TlsSettings pair)
    {
        // Windows uses a private key for TLS only once it has passed through PKCS #12.
        using var read = X509Certificate2.CreateFromPemFile(settings.Locate(pair.Certificate), settings.Locate(pair.Key));
        return X509CertificateLoader.LoadPkcs12(read.Export(X509ContentType.Pkcs12), password: null);
    }

    public static X509Certificate2Collection All(string path)
    {
        var certificates = new X509Certificate2Collection();
        certificates.ImportFromPemFile(path);
        return certificates.Count > 0 ? certificates : throw new CryptographicException("It holds no certificate in PEM form.");
    }

    /// <summary>
    /// Trusts the file's authorities and no other. A private authority seldom publishes revocations, so none is sought.
    /// </summary>
    public static X509ChainPolicy Trusting(string path)
    {
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
        };
        policy.CustomTrustStore.AddRange(All(path));
        return policy;
    }
}
