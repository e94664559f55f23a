using Twin.Audit.Signing;
using Twin.Reports.Evidence;

namespace Twin.Reports.Chapters;

/// <summary>What a reader types to check a report.</summary>
/// <param name="Audit">To export, verify and replay the record.</param>
/// <param name="Reproduce">To produce the same figures again.</param>
internal sealed record CheckCommands(IReadOnlyList<string> Audit, string Reproduce)
{
    public const string CheckpointFile = "checkpoint.txt";

    private const string BundleFile = "bundle.zip";

    public static CheckCommands For(ReportData data, VerifierKey? key, AdviceWording commandLine)
    {
        var name = data.Campaign.Name;
        Remedy[] audit =
        [
            Remedy.Do("To hand over the record", Operation.Export, name, Parameter.Out.Is(BundleFile)),
            Remedy.Do("To verify it", Operation.Verify, BundleFile,
                Parameter.Checkpoint.Is(CheckpointFile), new RemedyArgument(Parameter.Key, key?.ToString())),
            Remedy.Do("To decide it again", Operation.Replay, BundleFile),
        ];
        List<RemedyArgument> terms = [Parameter.AsOf.Is($"{data.AsOf}")];
        if (data.Period.From is { } from)
            terms.Add(Parameter.From.Is(from.Iso()));
        if (data.Period.Through is { } through)
            terms.Add(Parameter.Through.Is(through.Iso()));
        terms.Add(Parameter.Out.Is("report.json"));
        var reproduce = Remedy.Do("To produce the figures again", Operation.Report, name, terms);
        return new CheckCommands([.. audit.Select(commandLine.How)], commandLine.How(reproduce));
    }
}
