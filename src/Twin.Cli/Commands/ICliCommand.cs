using System.CommandLine;

namespace Twin.Cli.Commands;

/// <summary>The order in which <c>twin --help</c> lists commands.</summary>
internal enum CommandGroup
{
    Start,
    Simulate,
    Live,
    Look,
    Audit,
    Operate,
}

/// <summary>One command of the tool. Every implementation in this assembly is offered.</summary>
internal interface ICliCommand
{
    CommandGroup Group { get; }

    /// <summary>Runs at every start, so it only describes the command; the work belongs in the action.</summary>
    Command Create();
}
