namespace Twin.Files.Schemes;

/// <summary>What a command needs a scheme file to state.</summary>
public enum SchemeNeeds
{
    /// <summary>Cordons with thresholds. The twin is optional.</summary>
    Campaign,

    /// <summary>The twin. Cordons and their thresholds are optional.</summary>
    Twin,
}
