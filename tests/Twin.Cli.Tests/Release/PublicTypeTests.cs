using System.Reflection;
using System.Runtime.CompilerServices;

namespace Twin.Cli.Tests.Release;

public class PublicTypeTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    [Fact]
    public void The_promised_types_and_their_members_stay()
    {
        var exported = Directory.GetDirectories(Path.Combine(Folders.Checkout, "src"))
            .SelectMany(project => Assembly.Load(Path.GetFileName(project)).GetExportedTypes())
            .SelectMany(type => type.GetMembers(Declared).Select(Describe).OfType<string>()
                .Select(member => $"{type.FullName}: {member}").Append(type.FullName));

        // Other types are public for the solution's own projects, and are no promise.
        Assert.Empty(File.ReadLines(Path.Combine(Folders.Checkout, "tests", "surface", "public-types.txt")).Except(exported));
    }

    // What the compiler writes for a record follows from its constructor and properties.
    private static string Describe(MemberInfo member) => member switch
    {
        PropertyInfo property => $"{Name(property.PropertyType)} {property.Name}",
        FieldInfo { IsSpecialName: false } field => field.DeclaringType.IsEnum
            ? $"{field.Name} = {field.GetRawConstantValue()}"
            : $"{Name(field.FieldType)} {field.Name}",
        ConstructorInfo constructor => $"new({Parameters(constructor)})",
        MethodInfo { IsSpecialName: false } method when !method.IsDefined(typeof(CompilerGeneratedAttribute)) =>
            $"{Name(method.ReturnType)} {method.Name}({Parameters(method)})",
        _ => null,
    };

    private static string Parameters(MethodBase method) => string.Join(", ", method.GetParameters()
        .Select(parameter => $"{Name(parameter.ParameterType)} {parameter.Name}{(parameter.IsOptional ? "?" : "")}"));

    private static string Name(Type type) =>
        type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>"
        : type.IsArray ? $"{Name(type.GetElementType())}[]"
        : type.Name;
}
