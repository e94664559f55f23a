using System.Diagnostics;

namespace Twin.Audit;

/// <summary>
/// A record cannot be followed past one of its events. To verify and replay this is a finding; to all else, bad input.
/// </summary>
public sealed class DamagedRecordException(long index, Notice damage, Exception? cause = null) : TwinException([damage], cause)
{
    public long Event { get; } = index;

    public Notice Damage => Notices[0];

    /// <param name="finding">Whole sentences that say what is wrong, and where.</param>
    internal static DamagedRecordException At(long index, string code, string finding, Exception? cause = null) =>
        new(index, new Notice(code, finding, Remedy.Do("To check the whole record", Operation.Verify)), cause);

    /// <param name="clause">What cannot be read. The cause follows it.</param>
    internal static DamagedRecordException Unreadable(long index, string clause, Exception cause) =>
        At(index, "unreadable_event", $"{clause}: {TextOf(cause)}", cause);

    /// <summary>A record may come from anyone, so whatever the code that reads it trips over is the record's fault.</summary>
    internal static bool Covers(Exception fault) =>
        fault is not (OperationCanceledException or OutOfMemoryException or IOException or UnreachableException);

    internal static void Guard(long index, Action follow) => Guard(index, () =>
    {
        follow();
        return true;
    });

    internal static T Guard<T>(long index, Func<T> follow)
    {
        try
        {
            return follow();
        }
        catch (Exception fault) when (Covers(fault) && fault is not DamagedRecordException)
        {
            throw At(index, "impossible_event", $"Event {index} makes no sense where it stands: {TextOf(fault)}", fault);
        }
    }

    /// <summary>The remedies of a refusal are for whoever gave the command, and of no use to a reader of the record.</summary>
    private static string TextOf(Exception fault) => Prose.Sentence(
        fault is TwinException known ? string.Join(' ', known.Notices.Select(notice => notice.Text)) : fault.Message);
}
