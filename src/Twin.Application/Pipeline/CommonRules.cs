using System.Text;
using FluentValidation;
using Twin.Pricing.Events;

namespace Twin.Application.Pipeline;

internal static class CommonRules
{
    private const int LongestName = 200;
    private const int LongestReason = 2000;

    public static void IsActor<T>(this IRuleBuilder<T, Actor> rule) => rule
        .Must(actor => !string.IsNullOrWhiteSpace(actor.Name) && IsLabel(actor.Name))
        .WithMessage($"The actor needs a name of at most {LongestName} characters, on one line. Give it with --actor.");

    public static IRuleBuilderOptions<T, string?> IsReason<T>(this IRuleBuilder<T, string?> rule) => rule
        .Must(reason => !string.IsNullOrWhiteSpace(reason) && reason.Length <= LongestReason
            && IsText(reason.ReplaceLineEndings(" ").Replace('\t', ' ')))
        .WithMessage(
            $"The record needs a reason, in plain text of at most {LongestReason:N0} characters. Give it with --reason.");

    /// <summary>A short name on one line, such as that of a site, a class or a person.</summary>
    public static bool IsLabel(string text) => text.Length <= LongestName && IsText(text);

    // PostgreSQL's JSON takes no NUL and no half of a surrogate pair, which enumerates as the replacement character.
    private static bool IsText(string text) =>
        !text.Any(char.IsControl)
            && text.EnumerateRunes().Count(rune => rune == Rune.ReplacementChar) == text.Count(unit => unit == '\ufffd');
}
