using System.Globalization;
using NodaTime;
using NodaTime.Text;

namespace Twin.Core;

/// <summary>How dates are written: as they are typed, or as a general reader expects them.</summary>
public static class Dates
{
    public static string Iso(this LocalDate date) => LocalDatePattern.Iso.Format(date);

    /// <summary>Such as <c>2027-03-01 14:05 Europe/Berlin</c>.</summary>
    public static string ToTheMinute(this ZonedDateTime time) =>
        time.ToString("uuuu-MM-dd HH:mm z", CultureInfo.InvariantCulture);

    /// <summary>Such as <c>1 March 2027</c>, for sentences.</summary>
    public static string InFull(this LocalDate date) => date.ToString("d MMMM uuuu", CultureInfo.InvariantCulture);

    /// <summary>Such as <c>1 Mar 2027</c>, for tables and charts.</summary>
    public static string InBrief(this LocalDate date) => date.ToString("d MMM uuuu", CultureInfo.InvariantCulture);

    /// <summary>Such as <c>1 March to 28 March 2027</c>.</summary>
    public static string Span(LocalDate from, LocalDate through)
    {
        if (from == through)
            return from.InFull();
        var start = from.Year == through.Year ? from.ToString("d MMMM", CultureInfo.InvariantCulture) : from.InFull();
        return $"{start} to {through.InFull()}";
    }
}
