namespace Twin.Core;

/// <summary>What a request can be given. Each outlet knows which of its flags, keys or fields that is.</summary>
public enum Parameter
{
    // The files that an operation works on.
    Scheme,
    CountFile,
    Out,

    // Changing a campaign.
    Actor,
    Afresh,
    DryRun,
    End,
    Event,
    Events,
    File,
    From,
    Name,
    Reason,
    Set,
    Site,
    Through,
    Toll,
    Trial,
    UpdateZoneRules,
    Upgrade,

    // Reading and auditing.
    AsOf,
    Checkpoint,
    Key,
    On,
    RerunTwin,
    Type,

    // Simulating.
    CountedDays,
    Runs,
    Simulator,
    SimulatorTimeout,
    Tolerance,

    // Serving.
    Campaign,
    Config,
    Expires,
    Role,
    Urls,

    // Reading a count file, with Site for its column of sites.
    Class,
    Count,
    Date,
    DayFirst,
    DecimalComma,
    DecimalPoint,
    Encoding,
    Interval,
    MonthFirst,
    NoRates,
    Rates,
    Sheet,
    SiteName,
    SiteTable,
    Stamps,
    Start,
    Time,
    TimeZone,
    Where,
}
