using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.AuthenticatedEncryption.ConfigurationModel;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Twin.Audit.Signing;

namespace Twin.Web.Pages.Setup;

/// <summary>
/// The key that protects cookies and forms, derived from the signing key and stored nowhere. Servers that share a signing key
/// so share their sign-ins, and nobody who can only read the database can forge one.
/// </summary>
internal sealed class CookieKeys(KeyStore keys) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements()
    {
        var secret = Encoding.UTF8.GetBytes(keys.Current().Reveal());
        byte[] Derive(string purpose, int length) =>
            HKDF.DeriveKey(HashAlgorithmName.SHA256, secret, length, info: Encoding.UTF8.GetBytes($"twin console {purpose}"));

        using var master = new Secret(Derive("key", 64));
        var described = new AuthenticatedEncryptorDescriptor(new AuthenticatedEncryptorConfiguration(), master).ExportToXml();
        return
        [
            new XElement(
                "key", new XAttribute("id", new Guid(Derive("key id", 16))), new XAttribute("version", 1),
                new XElement("creationDate", DateTimeOffset.UnixEpoch),
                new XElement("activationDate", DateTimeOffset.UnixEpoch),
                new XElement("expirationDate", DateTimeOffset.UnixEpoch.AddYears(1000)),
                new XElement(
                    "descriptor", new XAttribute("deserializerType", described.DeserializerType.AssemblyQualifiedName!),
                    described.SerializedDescriptorElement)),
        ];
    }

    public void StoreElement(XElement element, string friendlyName) =>
        throw new NotSupportedException("The console's key follows the signing key, so no other is ever made.");
}
