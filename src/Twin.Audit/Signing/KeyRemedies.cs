namespace Twin.Audit.Signing;

internal static class KeyRemedies
{
    public static Remedy Print { get; } = Remedy.Do("To print the public key", Operation.Key);

    public static Remedy Create { get; } = Remedy.Do("To make a signing key", Operation.CreateKey, null, Parameter.Out);
}
