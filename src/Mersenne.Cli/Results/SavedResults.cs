using System.Numerics;
using System.Text.Json;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Spec;
using Microsoft.FSharp.Collections;

namespace Mersenne.Cli.Results;

internal sealed record SavedEntry(Entry Entry, string[] Notes, FSharpList<Evidence> Evidence);

/// <summary>The JSON result of a check or a claim, read back.</summary>
internal sealed record SavedResults(string Path, Run Run, SavedEntry[] Entries)
{
    public Shard Shard => Run.Shard ?? new Shard(1, 1);

    public static SavedResults Read(string path, Host host) => JsonFile.Read(path, host, "a JSON result of check or claim", root =>
        new SavedResults(path, ReadRun(root), [.. root.Items("results").Select(result => ReadEntry(path, result))]));

    private static Run ReadRun(JsonElement root)
    {
        JsonElement settings = root.Member("settings");
        string? Setting(string name) => settings.Optional(name)?.GetString();

        return new Run(settings.OneOf("command", ["check", "claim"], name => name), settings.OneOf("profile", Run.Profiles, name => name))
        {
            Build = root.Text("build"),
            Seed = ulong.Parse(root.Text("seed")),
            Passes = Setting("passes") is { } passes ? [.. Wording.Passes.Where(pass => passes.Split(',').Contains(Wording.Of(pass)))] : null,
            UpTo = Setting("upTo") is { } upTo ? BigInteger.Parse(upTo) : null,
            Time = Setting("time") is { } time ? TimeSpan.FromSeconds(double.Parse(time)) : null,
            Cases = Setting("cases") is { } cases ? int.Parse(cases) : null,
            Bits = Setting("bits") is { } bits ? int.Parse(bits) : null,
            Shard = root.Optional("shard") is { } shard ? new Shard(shard.Member("index").GetInt32(), shard.Member("count").GetInt32()) : null,
        };
    }

    private static SavedEntry ReadEntry(string path, JsonElement result)
    {
        string id = result.Text("id");
        Entry? entry = result.Text("kind") != "claim" ? Catalogue.all().FirstOrDefault(known => known.Id == id)
            : ClaimText.parseClaim(result.Text("title")) is { IsOk: true } parsed ? Checker.claim(id, result.Text("title"), parsed.ResultValue.Statement)
            : null;
        JsonElement[] parts = [.. result.Items("parts")];
        if (entry is null || SnapshotModule.fingerprint(entry) != result.Text("fingerprint") || entry.Parts.Length != parts.Length)
        {
            throw new InputException($"{path} comes from a build in which {id} says something else. Merge it with that build.");
        }

        return new SavedEntry(
            entry,
            result.Optional("notes") is null ? [] : [.. result.Strings("notes")],
            ListModule.OfSeq(parts.Zip(entry.Parts, (saved, part) => EvidenceJson.Read(saved, part.Statement))));
    }
}
