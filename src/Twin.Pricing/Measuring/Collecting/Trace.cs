namespace Twin.Pricing.Measuring.Collecting;

/// <summary>What is kept of one site's readings of one class on one band-day, once the readings themselves are let go.</summary>
internal sealed class Trace(BandDay day)
{
    public BandDay Day => day;

    /// <summary>Any reading came, usable or not.</summary>
    public bool IsListed { get; set; }

    /// <summary>How many readings were counted.</summary>
    public int Readings { get; set; }

    public bool IsExact { get; set; }

    /// <summary>Its counts change from one reading to the next, as real traffic does.</summary>
    public bool Varies { get; set; }

    public double Vehicles { get; set; }

    /// <summary>The part of <see cref="Vehicles"/> from readings that cross the band's edge.</summary>
    public double ProRated { get; set; }

    /// <summary><see cref="Vehicles"/> by slot.</summary>
    public double[] Slots { get; } = new double[day.Slots];

    /// <summary>Time without a usable count, and why.</summary>
    public List<Stretch> Holes { get; set; } = [];

    /// <summary>
    /// Time counted as no vehicles that screening may yet doubt: of kind Dead if zeros came, and Absent if nothing did.
    /// </summary>
    public List<Stretch> Zeros { get; set; } = [];

    /// <summary>Findings that make no hole. They may overlap.</summary>
    public List<Stretch> Notes { get; } = [];

    public List<FlatRun> Flats { get; set; } = [];

    /// <summary>It is among the traces that add up to the entry's vehicles on its day.</summary>
    public bool IsPart { get; set; }

    /// <summary>What each of its vehicles adds to the inbound flow.</summary>
    public double Factor { get; set; }

    public bool Matters => Factor != 0;

    /// <summary>Vehicles estimated for its holes.</summary>
    public double Filled { get; set; }

    public bool IsLive => Vehicles > 0;

    /// <summary>Turns the zeros within these stretches into holes.</summary>
    public void Doubt(List<Stretch> stretches, FindingKind kind)
    {
        Holes = Holes.With(Zeros.Within(stretches).As(kind));
        Zeros = Zeros.Except(stretches);
    }
}
