using System.Text;
using System.Text.RegularExpressions;
using Twin.Counts.Sources;

namespace Twin.Counts.Tables;

/// <summary>The words by which count files name things, in lower case and without accents.</summary>
internal static partial class Vocabulary
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöøùúûüý";
    private const string Unaccented = "aaaaaaceeeeiiiinoooooouuuuy";

    public static HashSet<string> Date { get; } = Set("date datum fecha data day dag tag jour giorno dia dato datetime");

    public static HashSet<string> Time { get; } = Set(
        "time timestamp datetime stamp ts period interval zeit uhrzeit zeitstempel zeitpunkt tijd tid horodate horodatage "
        + "orario dataora hhmm epoch hour heure hora ora stunde uur hh hr");

    public static HashSet<string> Year { get; } = Set("year yr yyyy jahr annee anno ano jaar");

    public static HashSet<string> Month { get; } = Set("month mon m monat mois mese mes maand");

    public static HashSet<string> Day { get; } = Set("day d dd tag jour giorno dia dag");

    public static HashSet<string> Hour { get; } = Set("hour hr hh h heure hora ora stunde uur");

    public static HashSet<string> Minute { get; } = Set("minute min minuto minuut mm");

    public static HashSet<string> Starts { get; } = Set(
        "start starting starts begin beginning from debut von beginn inizio inicio van");

    public static HashSet<string> Ends { get; } = Set("end ending ends ended to until stop fin ende bis fine eind tot");

    /// <summary>Marks a time that is about the record, not about the traffic.</summary>
    public static HashSet<string> Clerical { get; } = Set(
        "created updated modified published exported export printed generated loaded retrieved received inserted extracted "
        + "downloaded installed installation dispo erstellt");

    public static HashSet<string> Duration { get; } = Set("duration interval period length dauer duree minutes seconds");

    public static HashSet<string> Site { get; } = Set(
        "site station detector detection sensor counter location point countpoint segment link arc entry gate loop camera "
        + "device cosit plaza countline siteid stationid detectorid sensorid segmentid detid zahlstelle zaehlstelle messstelle "
        + "standort detektor mq zst compteur capteur troncon varco postazione stazione sensore estacion punto meetpunt locatie "
        + "telpunt");

    /// <summary>Names a site only when no column has a word from <see cref="Site"/>.</summary>
    public static HashSet<string> Place { get; } = Set("id name road roadway street strasse rue nom libelle nome nombre naam");

    public static HashSet<string> Identifier { get; } = Set(
        "id identifiant identifier code codice ref reference key uuid nr no name detid siteid stationid detectorid sensorid "
        + "segmentid");

    public static HashSet<string> NotSite { get; } = Set(
        "region authority borough county node noeud type status state etat from to start end junction geo geom latitude "
        + "longitude lat lon description class direction row record holiday weather day");

    /// <summary>Parts of a site that are counted apart.</summary>
    public static HashSet<string> Part { get; } = Set(
        "direction dir heading bound approach richtung ri sens direzione sentido richting lane laneid spur fahrstreifen voie "
        + "corsia carril rijstrook channel");

    public static HashSet<string> Class { get; } = Set(
        "class classification category mode vehicletype vehicleclass fahrzeugart fahrzeugklasse klasse classe categorie "
        + "categoria clase");

    public static HashSet<string> VehicleKinds { get; } = Set(
        "car cars truck trucks lorry lorries bus buses coaches van vans taxi taxis motorcycle motorcycles motorbike "
        + "motorbikes bicycle bicycles bike bikes cycles hgv hgvs lgv lgvs light heavy pkw lkw vl pl");

    public static HashSet<string> Count { get; } = Set(
        "count counts volume volumes vol flow vehicles veh vph entries total totals totale traffic intensity intensidad "
        + "intensiteit debit q anzahl kfz summe gesamt verkehrsstarke fahrzeuge aantal transiti veicoli vehiculos vehicules "
        + "passages comptage trafic conteggio crossings value");

    /// <summary>Adds nothing to what a header means.</summary>
    public static HashSet<string> Filler { get; } = Set(
        "of the de di per number num n nb no all motor vehicle hourly horaire hour h hr rate observed measured travel min "
        + "minute anz");

    public static HashSet<string> NotCount { get; } = Set(
        "speed mph kmh kph vitesse geschwindigkeit velocita velocidad snelheid occupancy occ occupation ocupacion belegung "
        + "taux lat latitude lon lng longitude easting northing temp temperature rain snow length percent pct percentage "
        + "headway gap id identifiant code index year month week weekday day avg mean average quality status flag valid error "
        + "version ok fault faulty flagged invalid missing gultig valide valido geldig fehler erreur");

    public static HashSet<string> Total { get; } = Set("total totals totale totaal subtotal sum summe gesamt all any anyvehicle");

    private static HashSet<string> TotalFiller { get; } = Set("vehicle vehicles motor classes sites grand traffic types modes");

    private static HashSet<string> MissingMarks { get; } = Set(
        "na n/a n.a. nan null none nil nd n.d. n/d k.a. x \\n missing error err invalid fault faulty offline unknown nodata");

    /// <summary>Whether a count's cell says that there is no value: blank, a dash, "n/a", "#REF!", or a starred number.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) =>
        cell.Trim("-\u2013\u2014.?* ").IsEmpty || cell is ['#', ..] or [.., '*' or '?']
        || MissingMarks.GetAlternateLookup<ReadOnlySpan<char>>().Contains(cell)
        || cell.Equals("no data", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a label such as "All vehicles" or "Grand total" stands for a sum of other rows.</summary>
    public static bool IsTotal(string label) =>
        Words(label) is var words && words.Any(Total.Contains)
        && words.All(word => Total.Contains(word) || TotalFiller.Contains(word));

    /// <summary>Splits "timeIndex", "Débit horaire" or "rain_1h" into plain words.</summary>
    public static string[] Words(string text)
    {
        var words = new StringBuilder();
        var previous = ' ';
        foreach (var written in text.AsSpan(0, Math.Min(text.Length, CountLimits.NameLength)))
        {
            if (written is >= '\u0300' and <= '\u036f')
                continue;
            var c = written is >= '\uff01' and <= '\uff5e' ? (char)(written - 0xfee0) : written;
            if ((char.IsUpper(c) && char.IsLower(previous)) || char.IsDigit(c) != char.IsDigit(previous))
                words.Append(' ');
            var lower = char.ToLowerInvariant(c);
            var accent = Accented.IndexOf(lower, StringComparison.Ordinal);
            if (accent >= 0)
                words.Append(Unaccented[accent]);
            else
                words.Append(char.IsLetterOrDigit(c) ? lower : ' ');
            previous = c;
        }
        return Compound().Replace(words.ToString(), "$1$3 $2$4").Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    public static HashSet<string> Set(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>Words that run together in headers, such as "endtime" and "Intervallende".</summary>
    [GeneratedRegex(@"\b(?:(start|begin|end|eind|stop|from|to)(time|timestamp|date|datetime|hour|zeit|datum|tijd)"
        + @"|(time|date|hour|period|intervall?|zeit)(start|begin|beginn|end|ende|ending|from|to|von|bis))\b")]
    private static partial Regex Compound();
}
