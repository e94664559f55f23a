namespace Twin.Core;

/// <summary>A failure that a user can act on. Its notices name the place, the cause and the cure.</summary>
public abstract class TwinException(IReadOnlyList<Notice> notices, Exception? cause = null) : Exception(null, cause)
{
    /// <summary>At least one.</summary>
    public IReadOnlyList<Notice> Notices => notices;

    public string Code => notices[0].Code;

    /// <summary>For logs. What a user reads comes from <see cref="Describe"/>.</summary>
    public override string Message => Describe(AdviceWording.Plain);

    public virtual string Describe(AdviceWording wording) => string.Join('\n', notices.Select(wording.Word));
}

/// <summary>Input that cannot be used, with a notice for each fault. Nothing was stored.</summary>
public sealed class InputException(IReadOnlyList<Notice> faults, Exception? cause = null) : TwinException(faults, cause)
{
    /// <summary>The code of a fault that is mended in the input itself, and so has no remedy to offer.</summary>
    public const string BadInput = "bad_input";

    public InputException(Notice fault, Exception? cause = null) : this([fault], cause)
    {
    }

    public InputException(string fault, Exception? cause = null) : this(new Notice(BadInput, fault), cause)
    {
    }

    public InputException(IEnumerable<string> faults) : this([.. faults.Select(fault => new Notice(BadInput, fault))], null)
    {
    }
}

/// <summary>A command that the campaign's state or rules forbid. Nothing was stored.</summary>
/// <param name="rule">The scheme key that forbids it, such as <c>rules.notice_days</c>, or the name of a fixed rule.</param>
public sealed class RefusalException(string rule, Notice refusal) : TwinException([refusal])
{
    public string Rule => rule;

    public override string Describe(AdviceWording wording) => $"{base.Describe(wording)} (rule: {rule})";
}

/// <summary>A campaign, trial or event that does not exist.</summary>
public sealed class NotFoundException(Notice notice) : TwinException([notice])
{
    public NotFoundException(string text, params IReadOnlyList<Remedy> remedies) : this(new Notice("not_found", text, remedies))
    {
    }
}

/// <summary>The database or another service cannot be reached.</summary>
public sealed class UnavailableException(Notice notice, Exception? cause = null) : TwinException([notice], cause)
{
    public UnavailableException(string text, Exception? cause = null) : this(new Notice("unavailable", text), cause)
    {
    }
}
