namespace Twin.Pricing.Errors;

/// <summary>A failure that a user can act on. Its message names the place, the cause and the cure.</summary>
internal abstract class TwinException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>Input that cannot be used. Nothing was stored.</summary>
internal sealed class InputException : TwinException
{
    public InputException(string fault, Exception? cause = null) : base(fault, cause) => Faults = [fault];

    public InputException(IReadOnlyList<string> faults) : base(string.Join('\n', faults)) => Faults = faults;

    public IReadOnlyList<string> Faults { get; }
}

/// <summary>A command that the campaign's state or rules forbid. Nothing was stored.</summary>
/// <param name="rule">The scheme key that forbids it, such as <c>rules.notice_days</c>, or the name of a fixed rule.</param>
internal sealed class RefusalException(string rule, string message) : TwinException($"{message} (rule: {rule})")
{
    public string Rule { get; } = rule;
}

/// <summary>A campaign, trial or event that does not exist.</summary>
internal sealed class NotFoundException(string message) : TwinException(message);

/// <summary>The database or another service cannot be reached.</summary>
internal sealed class UnavailableException(string message, Exception? cause = null) : TwinException(message, cause);
