namespace Twin.Traffic.Networks;

/// <summary>Coordinates as the node file gives them: longitude and latitude, or east and north on some plane.</summary>
public readonly record struct Position(double X, double Y);
