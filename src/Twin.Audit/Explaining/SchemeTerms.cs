using Twin.Pricing.Schemes;

namespace Twin.Audit.Explaining;

/// <summary>What explanations, reports and pages call the parts of a scheme.</summary>
public static class SchemeTerms
{
    public static string Title(this MethodName name) => name == MethodName.Pc ? "Predictor-corrector" : "Response fitting";

    /// <summary>Where the highest toll comes from.</summary>
    internal static string CapSource(this Scheme scheme) =>
        scheme.Rules.MaxToll is null ? "100 times method.first_toll" : "rules.max_toll";
}
