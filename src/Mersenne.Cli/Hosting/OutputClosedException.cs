namespace Mersenne.Cli.Hosting;

/// <summary>Nobody reads the output any longer, as after <c>| head</c>.</summary>
internal sealed class OutputClosedException : Exception;
