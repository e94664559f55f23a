namespace Twin.Application;

/// <summary>The remedies that several use cases offer.</summary>
internal static class Remedies
{
    public static Remedy Verify(string campaign) => Remedy.Do("To see what is damaged", Operation.Verify, campaign);

    public static Remedy ListTokens { get; } = Remedy.Do("To see all", Operation.ListTokens);
}
