namespace Twin.Counts.Times;

/// <summary>Months and weekdays in English, French, German, Spanish, Italian, Dutch and Portuguese.</summary>
internal static class CalendarWords
{
    private static readonly Dictionary<string, int> Months = Numbered(
        "jan january janv janvier januar jän enero ene gennaio gen januari janeiro",
        "feb february févr fév février februar febrero febbraio februari fevereiro fev",
        "mar march mars märz mär mrz marzo maart mrt março",
        "apr april avr avril abril abr aprile",
        "may mai mayo maggio mag mei maio",
        "jun june juin juni junio giugno giu junho",
        "jul july juil juillet juli julio luglio lug julho",
        "aug august août agosto ago augustus",
        "sep sept september septembre septiembre settembre set setembro",
        "oct october octobre oktober okt octubre ottobre ott outubro out",
        "nov november novembre noviembre novembro",
        "dec december déc décembre dezember dez diciembre dic dicembre dezembro");

    private static readonly Dictionary<string, int> Weekdays = Numbered(
        "mon monday lundi montag lunes lunedì maandag mo lun",
        "tue tues tuesday mardi dienstag martes martedì dinsdag di",
        "wed wednesday mercredi mittwoch miércoles mercoledì woensdag mi mer",
        "thu thur thurs thursday jeudi donnerstag jueves giovedì donderdag do jeu",
        "fri friday vendredi freitag viernes venerdì vrijdag fr ven",
        "sat saturday samedi samstag sábado sabato zaterdag sa sam",
        "sun sunday dimanche sonntag domingo domenica zondag so dim");

    /// <returns>1 to 12, or 0.</returns>
    public static int Month(ReadOnlySpan<char> word) =>
        Months.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var month) ? month : 0;

    public static DayOfWeek? Weekday(ReadOnlySpan<char> word) =>
        Weekdays.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var day) ? (DayOfWeek)(day % 7) : null;

    private static Dictionary<string, int> Numbered(params string[] lines) => lines
        .SelectMany((line, at) => line.Split(' ').Select(word => KeyValuePair.Create(word, at + 1)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);
}
