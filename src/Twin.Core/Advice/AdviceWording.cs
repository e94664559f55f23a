namespace Twin.Core;

/// <summary>Puts remedies in the terms of one outlet.</summary>
public abstract class AdviceWording
{
    /// <summary>In the terms of no outlet: for logs, and for text that is stored.</summary>
    public static AdviceWording Plain { get; } = new PlainWording();

    /// <summary>What to type or send, without its purpose.</summary>
    public abstract string How(Remedy remedy);

    public string Word(Remedy remedy) => $"{remedy.Purpose}: {How(remedy)}";

    /// <summary>A lone remedy follows on the same line, and each of several has a line to itself.</summary>
    public string Word(Notice notice) => notice.Remedies is [var only] && !notice.Text.Contains('\n', StringComparison.Ordinal)
        ? $"{notice.Text} {Word(only)}"
        : string.Join('\n', notice.Remedies.Select(Word).Prepend(notice.Text));

    private sealed class PlainWording : AdviceWording
    {
        public override string How(Remedy remedy)
        {
            var arguments = Prose.List(remedy.Arguments.Select(Word));
            if (remedy.Operation is not { } operation)
                return arguments;
            var action = $"{operation.Word().Replace('_', ' ')} {remedy.Subject}".TrimEnd();
            return arguments == "" ? action : $"{action}, with {arguments}";
        }

        private static string Word(RemedyArgument argument) =>
            argument.Value is null ? argument.Name.Word() : $"{argument.Name.Word()}={argument.Value}";
    }
}
