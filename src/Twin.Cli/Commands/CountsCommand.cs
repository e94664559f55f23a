using System.CommandLine;
using System.Text;
using System.Text.Json;
using NodaTime;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Counts.Preview;
using Twin.Counts.Sources;

namespace Twin.Cli.Commands;

internal sealed class CountsCommand : ICliCommand
{
    private const int SitesShown = 20;
    private const int SetAsideShown = 10;

    public CommandGroup Group => CommandGroup.Live;

    public Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "CSV, TSV, xlsx, JSON, DATEX II v2, FIWARE or SUMO e1." };
        var readings = new Option<bool>("--readings") { Description = "Print every reading as CSV: site,start,end,class,count." };
        var command = new Command("counts", "Show how a count file is read. Stores nothing.") { file, readings };
        var options = new CountFileOptionSet();
        options.AddTo(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            var path = parsed.GetRequiredValue(file);
            var preview = await Task.Run(() => CountPreview.Of(path, options.Read(parsed))).WaitAsync(cancellation);
            foreach (var warning in preview.Report.Warnings)
                Terminal.Warn(warning);
            if (parsed.WantsJson())
                PrintJson(path, preview, parsed.GetValue(readings), cancellation);
            else if (parsed.GetValue(readings))
                PrintCsv(preview, cancellation);
            else
                PrintSummary(path, preview);
            return ExitCode.Done;
        });
        return command;
    }

    private static void PrintSummary(string path, CountPreview preview)
    {
        var sites = preview.Sites;
        Terminal.Line($"{path}: {preview.Report.Format}");
        foreach (var assumed in preview.Report.Assumed)
            Terminal.Line($"  {Terminal.Assumption(assumed)}");
        Terminal.Line();
        Terminal.Line(
            $"Readings: {sites.Sum(site => site.Readings):N0}, of which {sites.Sum(site => site.Missing):N0} missing. "
            + $"Sites: {sites.Count:N0}. Vehicles: {sites.Sum(site => site.Vehicles):#,0.##}.");
        if (preview.Classes.Count > 0)
            Terminal.Line($"Classes: {Prose.List(preview.Classes.Select(name => UserText.Quote(name)), SitesShown)}.");
        PrintLeftOut(preview, Terminal.Line);
        Terminal.Line();
        TextTable.Print(
            [new("site"), new("from"), new("until"), new("readings", true), new("missing", true), new("vehicles", true)],
            sites.Take(SitesShown).Select(site => (IReadOnlyList<string>)
                [site.Site, Time(site.First), Time(site.Last), $"{site.Readings:N0}", $"{site.Missing:N0}",
                    $"{site.Vehicles:#,0.##}"]));
        if (sites.Count > SitesShown)
            Terminal.Line($"and {sites.Count - SitesShown:N0} more; --json lists every site.");
    }

    private static void PrintLeftOut(CountPreview preview, Action<string> print)
    {
        void List(long count, string heading, IReadOnlyList<SetAsideValue> listed)
        {
            if (count > 0)
                print($"{heading}: {count:N0}.");
            foreach (var value in listed.Take(SetAsideShown))
                print($"  {value.Place}: {value.Reason}");
            if (listed.Count > SetAsideShown)
                print("  and more");
        }
        List(preview.Repeated, "Repeated readings, counted once", []);
        List(preview.Report.SetAsideCount, "Set aside, because they cannot be placed", preview.Report.SetAside);
        List(preview.Conflicting, "Set aside, because they disagree or overlap", preview.Conflicts);
        if (preview.Conflicting > preview.Report.Readings / 2)
            print("If a column tells these rows apart, name it with --site, --class or --where.");
    }

    private static void PrintCsv(CountPreview preview, CancellationToken cancellation)
    {
        foreach (var assumed in preview.Report.Assumed)
            Terminal.Note(Terminal.Assumption(assumed));
        PrintLeftOut(preview, Terminal.Note);
        using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16) { NewLine = "\n" };
        output.WriteLine("site,start,end,class,count");
        var fields = new Dictionary<string, string>(StringComparer.Ordinal);
        string Field(string text) => fields.TryGetValue(text, out var field) ? field : fields[text] = UserText.CsvField(text);
        foreach (var reading in preview.Readings())
        {
            cancellation.ThrowIfCancellationRequested();
            output.WriteLine(
                $"{Field(reading.Site)},{Time(reading.Start)},{Time(reading.End)},{Field(reading.Class)},{reading.Count}");
        }
    }

    private static void PrintJson(string path, CountPreview preview, bool withReadings, CancellationToken cancellation)
    {
        var report = preview.Report;
        var summary = new
        {
            File = path,
            report.Format,
            report.Assumed,
            report.Warnings,
            report.Rows,
            Missing = preview.Sites.Sum(site => site.Missing),
            preview.Repeated,
            preview.Conflicting,
            preview.Conflicts,
            report.SetAsideCount,
            report.SetAside,
            Vehicles = preview.Sites.Sum(site => site.Vehicles),
            preview.Classes,
            preview.Sites,
            ReadingCount = preview.Sites.Sum(site => site.Readings),
        };
        var json = Terminal.BeginJson();
        json.WriteStartObject();
        foreach (var property in JsonSerializer.SerializeToElement(summary, Terminal.JsonOptions).EnumerateObject())
            property.WriteTo(json);
        if (withReadings)
            WriteReadings(json, preview, cancellation);
        json.WriteEndObject();
        Terminal.EndJson(json);
    }

    /// <summary>In the shape that the HTTP API takes.</summary>
    private static void WriteReadings(Utf8JsonWriter json, CountPreview preview, CancellationToken cancellation)
    {
        json.WriteStartArray("readings");
        foreach (var reading in preview.Readings())
        {
            cancellation.ThrowIfCancellationRequested();
            var item = new { reading.Site, Start = Time(reading.Start), End = Time(reading.End), reading.Class, reading.Count };
            JsonSerializer.SerializeToElement(item, TwinJson.Options).WriteTo(json);
            if (json.BytesPending > 1 << 16)
                json.Flush();
        }
        json.WriteEndArray();
    }

    private static string Time(OffsetDateTime time) => CountPreview.TimePattern.Format(time);
}
