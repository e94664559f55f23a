using Twin.Files.Schemes;
using Twin.Pricing.Schemes;

namespace Twin.Application.Tests;

internal static class Examples
{
    /// <summary>The seven-node city under the name <c>test</c>, with changes as <c>--set</c> takes them.</summary>
    public static SchemePackage SevenNode(params string[] settings) =>
        SchemeFile.Read(Folders.Example("seven-node/scheme.yaml"), SchemeNeeds.Campaign, ["name=test", .. settings]);
}
