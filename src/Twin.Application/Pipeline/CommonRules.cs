using FluentValidation;
using FluentValidation.Results;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Application.Pipeline;

/// <summary>How a request's validator gives a fault its code and its remedy.</summary>
internal static class CommonRules
{
    public static void IsActor<T>(this IRuleBuilder<T, Actor> rule) => rule.Passes(actor => [InputChecks.Actor(actor)]);

    /// <param name="check">Gives each fault, or null for a check that passes.</param>
    public static void Passes<T, TValue>(this IRuleBuilder<T, TValue> rule, Func<TValue, IEnumerable<Notice?>> check) =>
        rule.Custom((value, context) =>
        {
            foreach (var fault in check(value).OfType<Notice>())
                context.AddFailure(new ValidationFailure(context.PropertyPath, fault.Text) { CustomState = fault });
        });

    /// <summary>The fault is mended by giving the request again with these arguments.</summary>
    public static IRuleBuilderOptions<T, TValue> WithRemedy<T, TValue>(
        this IRuleBuilderOptions<T, TValue> rule, string purpose, params RemedyArgument[] arguments) =>
        rule.WithState(_ => Remedy.Give(purpose, arguments));

    public static Notice ToNotice(this ValidationFailure failure) => failure.CustomState switch
    {
        Notice notice => notice,
        Remedy remedy => new Notice("bad_argument", failure.ErrorMessage, remedy),
        _ => new Notice(InputException.BadInput, failure.ErrorMessage),
    };
}
