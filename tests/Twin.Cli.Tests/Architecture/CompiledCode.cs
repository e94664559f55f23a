using Mono.Cecil;

namespace Twin.Cli.Tests.Architecture;

/// <summary>What the product's assemblies really refer to, which a <c>using</c> does not always show.</summary>
internal static class CompiledCode
{
    public static IReadOnlyList<ModuleDefinition> Modules { get; } =
    [
        .. Directory.GetDirectories(Path.Combine(Folders.Checkout, "src")).Select(project =>
            ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, Path.GetFileName(project) + ".dll"))),
    ];

    public static TypeReference Outermost(this TypeReference type) => type.DeclaringType?.Outermost() ?? type;

    /// <summary>Every type, field, method and text that the type's own methods use.</summary>
    public static IEnumerable<object> Operands(this TypeDefinition type) => type.Methods.Where(method => method.HasBody)
        .SelectMany(method => method.Body.Instructions).Select(instruction => instruction.Operand).OfType<object>();

    /// <summary>The types in its declaration and in those of some of its members.</summary>
    public static IEnumerable<TypeReference> Declared(this TypeDefinition type, bool onlyVisible = false) =>
        type.Interfaces.Where(_ => !onlyVisible || type.IsInterface).Select(each => each.InterfaceType).Append(type.BaseType)
            .Concat(type.Fields.Where(field => !onlyVisible || field.IsPublic).Select(field => field.FieldType))
            .Concat(type.Methods.Where(method => !onlyVisible || method.IsPublic || method.IsFamily).SelectMany(Signature))
            .SelectMany(Named);

    public static IEnumerable<TypeReference> Used(this TypeDefinition type) =>
        type.Declared().Concat(type.Operands().SelectMany(operand => operand switch
        {
            TypeReference used => [used],
            GenericInstanceMethod method => [method.DeclaringType, .. method.GenericArguments, .. Signature(method)],
            MethodReference method => [method.DeclaringType, .. Signature(method)],
            FieldReference field => new[] { field.DeclaringType, field.FieldType },
            _ => [],
        }).SelectMany(Named));

    private static IEnumerable<TypeReference> Signature(MethodReference method) =>
        method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType);

    private static IEnumerable<TypeReference> Named(TypeReference type) => type switch
    {
        null or GenericParameter => [],
        GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(Named),
        TypeSpecification wrapper => Named(wrapper.ElementType),
        _ => [type],
    };
}
