using OxyPlot;

namespace Twin.Reports.Charts;

/// <summary>
/// Dark blue and orange differ in lightness as well as hue, so they survive colour blindness and grey printing.
/// </summary>
internal static class Palette
{
    public static readonly OxyColor Ink = OxyColor.Parse("#1d2329");
    public static readonly OxyColor Muted = OxyColor.Parse("#505a63");
    public static readonly OxyColor Blue = OxyColor.Parse("#12436d");
    public static readonly OxyColor PaleBlue = OxyColor.Parse("#7f9db8");
    public static readonly OxyColor Orange = OxyColor.Parse("#c2500a");
    public static readonly OxyColor PaleOrange = OxyColor.Parse("#fbe6d5");
    public static readonly OxyColor Rule = OxyColor.Parse("#d9dee3");
    public static readonly OxyColor Wash = OxyColor.Parse("#f2f5f8");
}
