using System.Reflection;
using Twin.Pricing.Events;

namespace Twin.Pricing.Decisions;

/// <summary>Finds the command that a recorded event began.</summary>
public static class RecordedCommands
{
    private static readonly Dictionary<Type, Func<CampaignEvent, CampaignCommand?>> Readers = typeof(CampaignCommand).Assembly
        .GetTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(CampaignCommand)))
        .ToDictionary(FirstEventOf, ReaderOf);

    /// <returns>Null for an event that no command begins with.</returns>
    public static CampaignCommand? BegunBy(CampaignEvent first) =>
        Readers.GetValueOrDefault(first is Fact ? typeof(Fact) : first.GetType())?.Invoke(first);

    private static Type FirstEventOf(Type command) =>
        command.GetInterface(typeof(IRecordedAs<>).Name)?.GenericTypeArguments[0]
        ?? throw new InvalidOperationException($"{command.Name} must implement IRecordedAs, or no replay can give it again.");

    private static Func<CampaignEvent, CampaignCommand?> ReaderOf(Type command) => typeof(RecordedCommands)
        .GetMethod(nameof(Read), BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(command, FirstEventOf(command))
        .CreateDelegate<Func<CampaignEvent, CampaignCommand?>>();

    private static CampaignCommand? Read<TCommand, TEvent>(CampaignEvent first)
        where TCommand : IRecordedAs<TEvent>
        where TEvent : CampaignEvent => TCommand.FromEvent((TEvent)first);
}
