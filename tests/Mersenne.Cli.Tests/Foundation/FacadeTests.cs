using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Tests.Foundation;

/// <summary>Holds the compiled tool to the library's facade.</summary>
public sealed class FacadeTests : IDisposable
{
    private static readonly Assembly Library = typeof(RunRequest).Assembly;

    private readonly PEReader _tool = new(File.OpenRead(typeof(Program).Assembly.Location));

    public void Dispose() => _tool.Dispose();

    [Fact]
    public void TheToolNamesNoTypeOfTheLibraryOutsideTheFacade()
    {
        string[] used = [.. TypesFrom(Library.GetName().Name!)];
        Assert.Contains(typeof(RunRequest).FullName, used);
        Assert.Empty(used.Where(name => !name.StartsWith($"{typeof(RunRequest).Namespace}.")).ToArray());
    }

    // A list, an option or a union in a member that the tool calls would show here.
    [Fact]
    public void TheToolNamesNoTypeOfFSharp() => Assert.Empty(TypesFrom("FSharp.Core").ToArray());

    private IEnumerable<string> TypesFrom(string assembly)
    {
        MetadataReader metadata = _tool.GetMetadataReader();
        return metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Where(type => type.ResolutionScope.Kind == HandleKind.AssemblyReference
                && metadata.GetString(metadata.GetAssemblyReference((AssemblyReferenceHandle)type.ResolutionScope).Name) == assembly)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}");
    }
}
