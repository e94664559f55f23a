namespace Twin.Core;

/// <summary>Something that a user can do about a <see cref="Notice"/>.</summary>
/// <param name="Purpose">What it is for, as the start of a sentence that a colon can follow, such as <c>To go on</c>.</param>
/// <param name="Operation">Null for the request that was just made, again with these arguments.</param>
/// <param name="Subject">The campaign or bundle that the operation is for, where it takes one.</param>
public sealed record Remedy(string Purpose, Operation? Operation, string? Subject, IReadOnlyList<RemedyArgument> Arguments)
{
    /// <summary>Ask for another operation.</summary>
    public static Remedy Do(
        string purpose, Operation operation, string? subject = null, params IReadOnlyList<RemedyArgument> arguments) =>
        new(purpose, operation, subject, arguments);

    /// <summary>Make the same request again, with these arguments.</summary>
    public static Remedy Give(string purpose, params IReadOnlyList<RemedyArgument> arguments) =>
        new(purpose, null, null, arguments);

    public bool Equals(Remedy? other) => other is not null
        && (Purpose, Operation, Subject) == (other.Purpose, other.Operation, other.Subject)
        && Arguments.SequenceEqual(other.Arguments);

    public override int GetHashCode() => HashCode.Combine(Purpose, Operation, Subject);
}

/// <param name="Value">Null where the user supplies it, and for a switch.</param>
public sealed record RemedyArgument(Parameter Name, string? Value = null)
{
    /// <summary>The values that could be right, where Twin knows them.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    public static implicit operator RemedyArgument(Parameter name) => new(name);

    public bool Equals(RemedyArgument? other) =>
        other is not null && (Name, Value) == (other.Name, other.Value) && Choices.SequenceEqual(other.Choices);

    public override int GetHashCode() => HashCode.Combine(Name, Value);
}

public static class RemedyArguments
{
    public static RemedyArgument Is(this Parameter name, string value) => new(name, value);

    public static RemedyArgument OneOf(this Parameter name, IEnumerable<string> choices) => new(name) { Choices = [.. choices] };
}
