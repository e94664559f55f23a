using Twin.Pricing.Schemes;

namespace Twin.Traffic.Networks;

internal static class TimeUnits
{
    public static double PerHour(this TimeUnit unit) => unit switch
    {
        TimeUnit.Seconds => 3600,
        TimeUnit.Minutes => 60,
        _ => 1,
    };
}
