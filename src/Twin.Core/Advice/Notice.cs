namespace Twin.Core;

/// <summary>
/// A warning, a refusal or a piece of advice. Each outlet puts it in its own terms, by an <see cref="AdviceWording"/>.
/// </summary>
/// <param name="Code">What programs tell it by, in snake case. Unlike the text, it never changes.</param>
/// <param name="Text">The place and the cause, in whole sentences that name no command, flag or route.</param>
public sealed record Notice(string Code, string Text, params IReadOnlyList<Remedy> Remedies)
{
    /// <summary>The same, after some words that say where it applies.</summary>
    public Notice After(string prefix) => this with { Text = prefix + Text };

    public bool Equals(Notice? other) =>
        other is not null && (Code, Text) == (other.Code, other.Text) && Remedies.SequenceEqual(other.Remedies);

    public override int GetHashCode() => HashCode.Combine(Code, Text);

    public override string ToString() => AdviceWording.Plain.Word(this);
}
