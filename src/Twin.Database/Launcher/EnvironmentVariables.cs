namespace Twin.Database.Launcher;

/// <summary>The names of the variables that say where the records are kept.</summary>
internal static class EnvironmentVariables
{
    public const string Database = "TWIN_DATABASE";
    public const string Home = "TWIN_HOME";
}
