namespace Twin.Pricing.Schemes;

/// <summary>A scheme with the bytes of every file that it names, so that nothing later has to touch a disk.</summary>
/// <param name="Inputs">By path, as in <see cref="Scheme.InputPaths"/>.</param>
public sealed record SchemePackage(Scheme Scheme, IReadOnlyDictionary<string, byte[]> Inputs);
