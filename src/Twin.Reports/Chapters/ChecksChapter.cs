using Twin.Audit.Replaying;
using Twin.Audit.Verifying;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class ChecksChapter
{
    public static Chapter Of(
        HeldCheckpoint signed, ReplayResult replay, CheckCommands commands, string figuresSha256) => Chapter.Of(
        "checks",
        "How to check this report",
        new Paragraph("Replay result", ParagraphStyle.Heading),
        replay.Difference is { } difference
            ? new Paragraph($"Failed. {difference.Message}", ParagraphStyle.Alert)
            : new Paragraph(
                "Identical. Every decision was worked out again from the raw counts, and came out exactly as recorded: "
                + $"{Figures.Count(replay.Decisions, "step")}, {Figures.Count(replay.Trials, "closed trial")} and "
                + $"{Figures.Count(replay.Readings, "reading")}."),
        new Paragraph("Signed checkpoint", ParagraphStyle.Heading),
        new Paragraph(
            $"This note seals the {Figures.Count(signed.Checkpoint.Size, "event")} on which the report rests. If any of them is "
            + $"later changed or removed, the record will no longer match it. Save it as {CheckCommands.CheckpointFile}, with "
            + "its empty fourth line."),
        new Verbatim(signed.Checkpoint.Note),
        new Paragraph("Checking the record", ParagraphStyle.Heading),
        new Paragraph(
            "The authority runs the first command and hands over the bundle. Anyone can run the other two, with no database. "
            + "Confirm the key with the authority by some other way than this report."),
        new Verbatim(string.Join('\n', commands.Audit)),
        new Paragraph("Producing these figures again", ParagraphStyle.Heading),
        new Paragraph(
            "Issuing this file puts its SHA-256 hash in a report_issued event. The command below gives the same figures at "
            + "any later time, and so the same fingerprint, which is the hash of every number and date in the tables."),
        new Verbatim(commands.Reproduce),
        new Paragraph("Fingerprint of the figures:"),
        new Verbatim(figuresSha256));
}
