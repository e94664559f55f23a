using System.Text.Json;
using FluentValidation;

namespace Twin.Pricing.Schemes;

/// <summary>Everything that must hold of a scheme, wherever it came from.</summary>
public sealed class SchemeValidator : AbstractValidator<Scheme>
{
    private const int MaxCordons = 200;

    /// <summary>For a campaign: it needs a name and cordons with thresholds.</summary>
    public SchemeValidator() : this(forCampaign: true)
    {
    }

    private SchemeValidator(bool forCampaign)
    {
        RuleFor(scheme => scheme.Name).Must(name => CampaignName.Fault(name) is null)
            .WithMessage(scheme => CampaignName.Fault(scheme.Name)).When(scheme => forCampaign);
        RuleFor(scheme => scheme.Currency).Label();
        RuleFor(scheme => scheme.TimeZone).TimeZoneName();

        RuleFor(scheme => scheme.Cordons).NotEmpty().When(scheme => forCampaign)
            .WithMessage("A campaign needs at least one cordon, with a name, entries and a threshold.");
        RuleFor(scheme => scheme.Cordons).Must(cordons => cordons.Count <= MaxCordons)
            .WithMessage(scheme => $"A scheme has at most {MaxCordons} cordons, and this one has {scheme.Cordons.Count}.");
        RuleForEach(scheme => scheme.Cordons).SetValidator(new CordonValidator(needsThreshold: forCampaign));
        RuleFor(scheme => scheme.Cordons).Custom(CheckCordonsTogether);

        RuleFor(scheme => scheme.Method).SetValidator(new MethodSettingsValidator());
        RuleFor(scheme => scheme.Rules).SetValidator(new TollRulesValidator());
        RuleFor(scheme => scheme.Counting).SetValidator(new CountingSettingsValidator());
        When(HasCeiling, () =>
        {
            RuleFor(scheme => scheme.Rules.Increment).Must((scheme, increment) => increment <= scheme.Ceiling)
                .WithMessage(scheme => $"{scheme.Rules.Increment} is above {CeilingText(scheme)}, so no toll could be levied.");
        });
        RuleFor(scheme => scheme.Method.Start).Custom(CheckStart);

        RuleFor(scheme => scheme.Twin).NotNull().When(scheme => !forCampaign)
            .WithMessage("This command needs a simulated city. Add a twin section that names a network and its trips.");
        RuleFor(scheme => scheme.Twin!).SetValidator(new TwinSettingsValidator());
    }

    /// <summary>For solving the twin outside a campaign: it needs the twin section, and no name, cordon or threshold.</summary>
    public static SchemeValidator ForTwinAlone() => new(forCampaign: false);

    /// <summary>Every fault, under its key as a file spells it, such as <c>cordons[0].threshold</c>.</summary>
    public IEnumerable<(string Key, string Message)> Faults(Scheme scheme) =>
        Validate(scheme).Errors.Select(failure => (KeyOf(failure.PropertyName), failure.ErrorMessage));

    private static string KeyOf(string propertyPath)
    {
        var parts = propertyPath.Split(':', 2);
        return string.Join('.', parts[0].Split('.').Select(JsonNamingPolicy.SnakeCaseLower.ConvertName).Concat(parts[1..]));
    }

    private static bool HasCeiling(Scheme scheme) =>
        scheme.Rules.MaxToll is > 0
        || scheme is { Rules.MaxToll: null, Method.FirstToll: > 0 and < MethodSettingsValidator.FirstTollLimit };

    private static string CeilingText(Scheme scheme) => scheme.Rules.MaxToll is null
        ? $"the highest toll, {scheme.Ceiling} (100 times method.first_toll, unless rules.max_toll is given)"
        : $"rules.max_toll, {scheme.Ceiling}";

    private static void CheckCordonsTogether(IReadOnlyList<Cordon> cordons, ValidationContext<Scheme> context)
    {
        var names = new HashSet<string>();
        foreach (var (index, cordon) in cordons.Index())
        {
            if (cordon.Name != "" && !names.Add(cordon.Name))
                context.AddFailure($"Cordons[{index}].Name", $"Two cordons are named \"{cordon.Name}\". Rename one.");
            var isArea = cordon is { Entries: [] } and not { Inside: null, Polygon: null };
            if (isArea && context.InstanceToValidate.Twin is null)
            {
                context.AddFailure(
                    $"Cordons[{index}].{(cordon.Inside is null ? nameof(Cordon.Polygon) : nameof(Cordon.Inside))}",
                    "Only a network can tell which links enter this area. Add a twin section, or list the cordon's entries.");
            }
        }
    }

    private static void CheckStart(IReadOnlyDictionary<string, decimal> start, ValidationContext<Scheme> context)
    {
        var scheme = context.InstanceToValidate;
        var names = scheme.Cordons.Select(cordon => cordon.Name).Where(name => name != "").ToList();
        foreach (var (name, toll) in start)
        {
            var path = SchemeRules.Named("Method.Start", name);
            if (names.Count > 0 && !names.Contains(name))
                context.AddFailure(path, $"No cordon is named \"{name}\". The cordons are: {Prose.List(names)}.");
            if (SchemeRules.MoneyFault(toll, mayBeZero: true) is { } fault)
                context.AddFailure(path, fault);
            else if (HasCeiling(scheme) && toll > scheme.Ceiling)
                context.AddFailure(path, $"{toll} is above {CeilingText(scheme)}. Start lower, or raise rules.max_toll.");
        }
    }
}
