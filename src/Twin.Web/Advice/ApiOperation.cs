using static Twin.Core.Parameter;

namespace Twin.Web.Advice;

/// <summary>The route that does an <see cref="Operation"/>, and where it takes each parameter.</summary>
internal sealed record ApiOperation(string Method, string Path)
{
    public const string Root = "/api/v1";

    private const string OfCampaign = "/campaigns/{name}";
    private const string OfTrial = OfCampaign + "/trials/{number}";

    /// <summary>The keys of <c>counting.file</c>.</summary>
    private static readonly Parameter[] FileKeys =
    [
        Class, Count, Date, DayFirst, DecimalComma, DecimalPoint, Encoding, Interval, MonthFirst, NoRates, Rates, Sheet, Site,
        SiteName, Stamps, Start, Time, Parameter.TimeZone, Where,
    ];

    public IReadOnlyList<Parameter> Query { get; init; } = [];

    /// <summary>The keys of its JSON body.</summary>
    public IReadOnlyList<Parameter> Body { get; init; } = [];

    /// <summary>The keys of each of the body's <c>readings</c>.</summary>
    public IReadOnlyList<Parameter> Reading { get; init; } = [];

    /// <summary>The file that is its body.</summary>
    public Parameter? Upload { get; init; }

    /// <summary>Those that are missing are left to the command line.</summary>
    public static IReadOnlyDictionary<Operation, ApiOperation> All { get; } = new Dictionary<Operation, ApiOperation>
    {
        [Operation.List] = new("GET", "/campaigns"),
        [Operation.Open] = new("POST", "/campaigns") { Upload = Scheme, Query = [Name, Set] },
        [Operation.Run] = new("POST", "/runs") { Upload = Scheme, Query = [Name, Set] },
        [Operation.Status] = new("GET", OfCampaign) { Query = [AsOf] },
        [Operation.History] = new("GET", $"{OfCampaign}/history") { Query = [Trial, Parameter.Type] },
        [Operation.Amend] =
            new("POST", $"{OfCampaign}/amendments") { Upload = Scheme, Query = [Set, Upgrade, UpdateZoneRules, Reason] },
        [Operation.Stop] = Change($"{OfCampaign}/stop", Reason),
        [Operation.Reopen] = Change($"{OfCampaign}/reopening", Reason, Afresh),
        [Operation.Resume] = new("POST", $"{OfCampaign}/resumption"),
        [Operation.Fork] = new("POST", $"{OfCampaign}/forks") { Body = [Trial, Name, Set, Reason] },
        [Operation.Forecast] = new("POST", $"{OfCampaign}/forecast"),
        [Operation.Calibrate] = Change($"{OfCampaign}/calibration"),

        [Operation.Approve] = Change($"{OfTrial}/approval", Reason),
        [Operation.ObjectTo] = Change($"{OfTrial}/objection", Reason),
        [Operation.Override] = Change($"{OfTrial}/override", Toll, Reason),
        [Operation.Levy] = Change($"{OfTrial}/levy", From),
        [Operation.Reschedule] = Change($"{OfTrial}/rescheduling", From, Reason),
        [Operation.Cancel] = Change($"{OfTrial}/cancellation", Reason),
        [Operation.Close] = Change($"{OfTrial}/close", Through),

        [Operation.Import] = new("POST", $"{OfCampaign}/imports") { Upload = CountFile, Query = [DryRun, .. FileKeys] },
        [Operation.Correct] = Change($"{OfCampaign}/corrections", Reason) with { Reading = [Site, Start, End, Class, Count] },
        [Operation.Exclude] = Change($"{OfCampaign}/exclusions", Site, From, Through, Reason),
        [Operation.Quiet] = Change($"{OfCampaign}/quiet-periods", Site, From, Through, Reason),
        [Operation.Withdraw] = Change($"{OfCampaign}/withdrawals", Event, Reason),
        [Operation.Discard] = Change($"{OfCampaign}/discards", Parameter.File, Events, Reason),

        [Operation.Explain] = new("GET", $"{OfCampaign}/explanation") { Query = [Trial, On] },
        [Operation.Replay] = new("GET", $"{OfCampaign}/replay") { Query = [RerunTwin] },
        [Operation.Verify] = new("POST", $"{OfCampaign}/verification") { Body = [Key, Checkpoint] },
        [Operation.WhatIf] = new("GET", $"{OfCampaign}/what-if") { Query = [Set] },
        [Operation.Checkpoint] = new("GET", $"{OfCampaign}/checkpoint"),
        [Operation.Export] = new("GET", $"{OfCampaign}/bundle"),
        [Operation.Prove] = new("POST", $"{OfCampaign}/proof") { Body = [Event, Checkpoint] },
        [Operation.Report] = new("POST", $"{OfCampaign}/reports") { Body = [Out, From, Through, AsOf] },
        [Operation.Key] = new("GET", "/key"),

        [Operation.ListFeeds] = new("GET", "/feeds"),
        [Operation.ListUnread] = new("GET", $"{OfCampaign}/unread-messages"),
        [Operation.RetryUnread] = new("POST", $"{OfCampaign}/unread-messages/{{id}}/retry") { Query = FileKeys },
        [Operation.ListTokens] = new("GET", "/tokens"),
        [Operation.Rebuild] = new("POST", $"{OfCampaign}/rebuild"),
    };

    private static ApiOperation Review { get; } = new("GET", $"{OfTrial}/review");

    /// <summary>Whether it asks to see what lies behind a proposal, which the command line shows in a dry run.</summary>
    public static bool IsReview(Remedy remedy) =>
        remedy is { Operation: Operation.Approve, Arguments: [{ Name: Trial }, { Name: DryRun }] };

    /// <returns>Null if no route does the operation with these arguments.</returns>
    public static ApiOperation? For(Remedy remedy, Operation operation)
    {
        if (IsReview(remedy))
            return Review;
        return All.TryGetValue(operation, out var route) && remedy.Arguments.All(given => route.Takes(given.Name)) ? route : null;
    }

    /// <summary>It needs no actor, who is the caller, and no file to write, which is the reply.</summary>
    public bool Takes(Parameter parameter) =>
        parameter is Actor or Campaign or Out || parameter == Upload
        || (parameter == Trial && Path.StartsWith(OfTrial, StringComparison.Ordinal))
        || Query.Concat(Body).Concat(Reading).Contains(parameter);

    private static ApiOperation Change(string path, params Parameter[] body) =>
        new("POST", path) { Body = body, Query = [DryRun] };
}
