using Twin.Pricing.Events;

namespace Twin.Pricing.Search.Response;

/// <summary>
/// One belief about how far, and how smoothly, a response departs from its trend. Doubts are shares of the trend's slopes.
/// </summary>
/// <param name="Prior">Its weight before any counts.</param>
/// <param name="BendDoubt">How much a slope changes along the way.</param>
/// <param name="BendLength">Over what fall in flow, as a share of the threshold, it makes that change.</param>
/// <param name="CrossDoubt">About each cross slope on its own.</param>
/// <param name="ExchangeDoubt">About flow that leaves one cordon for another as their tolls come apart.</param>
/// <param name="CrossBend">How much the other tolls bend a flow, beside its own.</param>
internal sealed record Shape(
    Bend Bend, Coupling Coupling, double Prior,
    double BendDoubt, double BendLength, double CrossDoubt, double ExchangeDoubt, double CrossBend)
{
    private static readonly (Bend Bend, double Prior, double Doubt, double Length)[] Bends =
    [
        (Bend.Gentle, 1, 0.6, 0.4),
        (Bend.Sharp, 0.15, 0.8, 0.12),
        (Bend.Kinked, 0.02, 2.5, 0.02),
        (Bend.Stepped, 0.005, 30, 0.0005),
    ];

    private static readonly (Coupling Coupling, double Prior, double Cross, double Exchange, double Bend)[] Couplings =
    [
        (Coupling.Weak, 1, 0.15, 0.15, 0.2),
        (Coupling.Strong, 0.15, 0.5, 0.7, 0.5),
        (Coupling.Substitutes, 0.02, 0.5, 6, 1),
        (Coupling.Asymmetric, 0.01, 2, 0.7, 0.5),
    ];

    public static IEnumerable<Shape> All(int cordons) =>
        from bend in Bends
        from coupling in Couplings.Take(cordons == 1 ? 1 : Couplings.Length)
        select new Shape(
            bend.Bend, coupling.Coupling, bend.Prior * coupling.Prior,
            bend.Doubt, bend.Length, coupling.Cross, coupling.Exchange, coupling.Bend);
}
