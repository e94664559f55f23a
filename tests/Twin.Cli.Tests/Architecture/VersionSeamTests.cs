using Mono.Cecil;
using Twin.Pricing.Measuring.Estimating;
using Twin.Pricing.Measuring.Screening;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search;
using Twin.Pricing.Search.Noise;
using Twin.Pricing.Versions;

namespace Twin.Cli.Tests.Architecture;

/// <summary>A part of the rules that is made anywhere else would follow no campaign's version.</summary>
public sealed class VersionSeamTests
{
    [Theory]
    [InlineData(typeof(Measurer))]
    [InlineData(typeof(Screener))]
    [InlineData(typeof(NoiseModel))]
    [InlineData(typeof(TollLimits))]
    [InlineData(typeof(Proposer))]
    [InlineData(typeof(Endings))]
    [InlineData(typeof(AuthorityRules))]
    [InlineData(typeof(SearchEffects))]
    public void Only_the_list_of_versions_makes_a_part_of_the_rules(Type part)
    {
        var makers = Callers(method => method.Name == ".ctor" && method.DeclaringType.FullName == part.FullName)
            .Where(type => type.Resolve().BaseType.FullName != part.FullName);

        Assert.Equal([nameof(MethodVersions)], makers.Select(type => type.Name).Distinct());
    }

    [Fact]
    public void No_decision_reads_the_zone_data_that_NodaTime_ships()
    {
        var readers = Callers(method => method.Name is "get_Shipped" or "get_Tzdb")
            .Where(type => type.Namespace.StartsWith("Twin.Pricing", StringComparison.Ordinal));

        // It only knows a zone's name by it.
        Assert.Equal([nameof(SchemeRules)], readers.Select(type => type.Name).Distinct());
    }

    private static IEnumerable<TypeReference> Callers(Func<MethodReference, bool> isCalled) =>
        CompiledCode.Modules.SelectMany(module => module.GetTypes())
            .Where(type => type.Operands().OfType<MethodReference>().Any(isCalled)).Select(type => type.Outermost());
}
