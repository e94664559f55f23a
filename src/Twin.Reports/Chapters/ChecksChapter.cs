using Twin.Audit.Replaying;
using Twin.Audit.Verifying;
using Twin.Pricing;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class ChecksChapter
{
    public static Chapter Of(Dossier dossier, HeldCheckpoint signed, ReplayResult replay, string figuresSha256) => Chapter.Of(
        "checks",
        "How to check this report",
        new Paragraph("Replay result", Voice.Heading),
        replay.Difference is { } difference
            ? new Paragraph($"Failed. {difference.Message}", Voice.Alert)
            : new Paragraph(
                "Identical. Every decision was worked out again from the raw counts, and came out exactly as recorded: "
                + $"{Figures.Count(replay.Decisions, "step")}, {Figures.Count(replay.Trials, "closed trial")} and "
                + $"{Figures.Count(replay.Readings, "reading")}."),
        new Paragraph("Signed checkpoint", Voice.Heading),
        new Paragraph(
            $"This note seals the {Figures.Count(signed.Checkpoint.Size, "event")} on which the report rests. If any of them is "
            + "later changed or removed, the record will no longer match it. Save it as checkpoint.txt, with its empty fourth "
            + "line."),
        new Verbatim(signed.Checkpoint.Note),
        new Paragraph("Checking the record", Voice.Heading),
        new Paragraph(
            "The authority runs the first command and hands over the bundle. Anyone can run the other two, with no database. "
            + "Confirm the key with the authority by some other way than this report."),
        new Verbatim(string.Join('\n', Commands(dossier, signed))),
        new Paragraph("Producing these figures again", Voice.Heading),
        new Paragraph(
            "Issuing this file puts its SHA-256 hash in a report_issued event. The command below gives the same figures at "
            + "any later time, and so the same fingerprint, which is the hash of every number and date in the tables."),
        new Verbatim(ReproduceCommand(dossier)),
        new Paragraph("Fingerprint of the figures:"),
        new Verbatim(figuresSha256));

    /// <summary>A campaign's name holds nothing that a shell would act on.</summary>
    public static string[] Commands(Dossier dossier, HeldCheckpoint signed) =>
    [
        $"twin export {dossier.Campaign.Name} --out bundle.zip",
        $"twin verify bundle.zip --checkpoint checkpoint.txt --key {signed.ClaimedKey?.ToString() ?? "KEY"}",
        "twin replay bundle.zip",
    ];

    public static string ReproduceCommand(Dossier dossier) =>
        $"twin report {dossier.Campaign.Name} --as-of {dossier.AsOf}"
        + (dossier.Period.From is { } from ? $" --from {from.Iso()}" : "")
        + (dossier.Period.Through is { } through ? $" --through {through.Iso()}" : "")
        + " --out report.json";
}
