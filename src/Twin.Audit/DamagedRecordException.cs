using Twin.Pricing.Errors;

namespace Twin.Audit;

/// <summary>
/// A record cannot be followed past one of its events. To verify and replay this is a finding; to all else, bad input.
/// </summary>
internal sealed class DamagedRecordException(long index, string message, Exception? cause = null) : TwinException(message, cause)
{
    public long Event { get; } = index;

    /// <summary>A record may come from anyone, so whatever the code that reads it trips over is the record's fault.</summary>
    internal static bool Covers(Exception fault) =>
        fault is not (OperationCanceledException or OutOfMemoryException or IOException);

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
            throw new DamagedRecordException(
                index, $"Event {index} makes no sense where it stands: {fault.Message} Check the record with twin verify.",
                fault);
        }
    }
}
