using Xunit;

namespace Twin.Testing;

internal static class RemedyChecks
{
    /// <summary>
    /// The arguments of the first remedy that asks for this operation, or for the same request again if it is null.
    /// </summary>
    public static IReadOnlyList<RemedyArgument> Offers(this TwinException fault, Operation? operation)
    {
        var remedies = fault.Notices.SelectMany(notice => notice.Remedies).Where(remedy => remedy.Operation == operation)
            .ToList();
        Assert.True(remedies.Count > 0, $"It does not offer {operation}: {fault.Message}");
        return remedies[0].Arguments;
    }
}
