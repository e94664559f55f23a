using Twin.Pricing.Schemes;
using Twin.Traffic;

namespace Twin.Application.Opening;

internal static class SchemeEntries
{
    /// <summary>The scheme as a campaign records it: its twin checked, and each cordon's entries listed.</summary>
    public static Scheme WithEntries(this SchemePackage package) => package.Scheme.Twin is null
        ? package.Scheme
        : City.Load(package).Scheme;
}
