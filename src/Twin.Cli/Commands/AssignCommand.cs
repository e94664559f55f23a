using System.CommandLine;
using System.Diagnostics;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Files.Schemes;
using Twin.Pricing.Schemes;
using Twin.Traffic;

namespace Twin.Cli.Commands;

internal sealed class AssignCommand : ICliCommand
{
    private readonly Option<string[]> toll = new("--toll")
    {
        Description = "A cordon's toll, such as centre=1.50. Repeat it for each cordon; the others are free.",
        HelpName = "CORDON=AMOUNT",
    };

    private readonly Option<string> flows = new("--flows")
    {
        Description = "Write each link's flow and time: as GeoJSON if the name ends in .geojson or .json, else as CSV.",
        HelpName = "FILE",
    };

    private readonly Option<bool> freeFlow = new("--free-flow")
    {
        Description = "Load the full demand once at free-flow times, and seek no equilibrium.",
    };

    private readonly Option<string> hours = new("--hours")
    {
        Description = "Solve only this time band, such as 16:00-19:00.",
        HelpName = "BAND",
    };

    public CommandGroup Group => CommandGroup.Simulate;

    public Command Create()
    {
        var command = new Command(
            "assign", "Find the twin's traffic under one set of tolls. Needs no database, and only the scheme's twin section.")
        {
            CampaignOptions.Scheme, toll, flows, freeFlow, hours, CampaignOptions.Set,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static IReadOnlyList<TimeBand> Bands(City city, string? written, Dictionary<string, double> tolls)
    {
        if (written is null)
            return city.Bands;
        var band = TimeBand.Parse(written)
            ?? throw new InputException($"--hours {UserText.Quote(written)} is not a time band. Write it like 16:00-19:00.");
        if (!city.Bands.Contains(band) && !city.Settings.DemandByHours.Keys.Any(listed => TimeBand.Parse(listed) == band))
        {
            var bands = Prose.List(city.Bands.Select(listed => $"{listed}"));
            throw new InputException($"--hours {band} is not a band of the scheme. Choose from {bands}.");
        }
        var tolled = city.Scheme.Cordons.Where(cordon => tolls.ContainsKey(cordon.Name));
        foreach (var cordon in tolled.Where(cordon => city.Scheme.HoursOf(cordon) != band))
        {
            Terminal.Warn(new Notice("tolled_in_other_hours",
                $"cordon {UserText.Quote(cordon.Name)} is tolled in {city.Scheme.HoursOf(cordon)}, not in {band}."));
        }
        return [band];
    }

    private static bool IsGeoJson(string path) => Path.GetExtension(path).ToLowerInvariant() is ".geojson" or ".json";

    /// <summary>Refuses before the solve what would fail after it, or would destroy an input.</summary>
    private static void CheckFlowsPath(string path, string schemePath, City city)
    {
        if (path.Trim() == "" || Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw new InputException($"--flows {UserText.Quote(path)} cannot be written. Name a file in a folder that exists.");
        var folder = Path.GetDirectoryName(Path.GetFullPath(schemePath))!;
        var inputs = city.Scheme.InputPaths().Select(input => Path.GetFullPath(input, folder))
            .Append(Path.GetFullPath(schemePath));
        if (inputs.Contains(Path.GetFullPath(path)))
        {
            throw new InputException(
                $"--flows {UserText.Quote(path)} would overwrite one of the scheme's own files. Choose another name.");
        }
        if (IsGeoJson(path))
            FlowFile.RequireCoordinates(city);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var tolls = parsed.Tolls(toll).ToDictionary(given => given.Key, given => (double)given.Value);
        var schemePath = parsed.GetRequiredValue(CampaignOptions.Scheme);
        var city = City.Load(SchemeFile.Read(schemePath, SchemeNeeds.Twin, parsed.GetValue(CampaignOptions.Set)));
        foreach (var warning in city.Warnings)
            Terminal.Warn(warning);
        var bands = Bands(city, parsed.GetValue(hours), tolls);
        var path = parsed.GetValue(flows);
        var once = parsed.GetValue(freeFlow);
        if (path is not null)
            CheckFlowsPath(path, schemePath, city);

        var clock = Stopwatch.StartNew();
        var solved = await Task.Run(() => bands.Select(band => once
            ? city.LoadAtFreeFlow(band, tolls, cancellation)
            : city.Solve(band, tolls, Terminal.Progress, cancellation)).ToList(), cancellation);
        var result = new AssignResult(city, tolls, solved, once, clock.Elapsed.TotalSeconds);

        foreach (var shortfall in solved.Select(band => band.Shortfall).OfType<Notice>())
            Terminal.Warn(shortfall);
        if (path is not null)
        {
            var bytes = IsGeoJson(path) ? FlowFile.GeoJson(city, solved[0]) : FlowFile.Csv(city, solved[0]);
            await (WholeFile.IsDevice(path) ? File.WriteAllBytesAsync(path, bytes, cancellation)
                : WholeFile.WriteAsync(path, bytes));
            Terminal.Note(
                $"Wrote the flows of {solved[0].Band} to {path}." + (solved.Count > 1 ? " --hours chooses another band." : ""));
        }
        if (parsed.WantsJson())
            result.PrintJson();
        else
            result.Print();
        return ExitCode.Done;
    }
}
