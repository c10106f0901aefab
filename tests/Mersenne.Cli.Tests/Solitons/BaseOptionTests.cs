using System.Text.Json;
using BigGustave;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Solitons;

public class BaseOptionTests
{
    [Theory]
    [InlineData("0", "12", "3/2")]
    [InlineData("1", "12021", "9/8")]
    [InlineData("2", "1202031", "27/26")]
    public void BaseThreeHasItsCells(string depth, string cells, string velocity)
    {
        JsonElement json = Json($"soliton --base 3 --depth {depth}");
        Assert.Equal((3, cells, velocity), (json.GetProperty("base").GetInt32(), json.GetProperty("cells").GetString(), json.GetProperty("velocity").GetString()));
        Assert.All(json.GetProperty("profiles").EnumerateArray(), row => Assert.Equal(row.GetProperty("D").GetInt32() == 1, row.GetProperty("W").GetInt32() % 4 == 3));
    }

    [Theory]
    [InlineData(3, "0,1", 8, 10, -10)]
    [InlineData(3, "1,2", 46, 54, -64)]
    [InlineData(4, "0,1", 11, 14, -21)]
    public void CollisionsHaveTheirShifts(int q, string depths, int least, int most, int sum)
    {
        var shifts = Json($"collide --base {q} --depths {depths}").GetProperty("collisions").EnumerateArray()
            .Select(each => (Fast: each.GetProperty("fastShift").GetInt32(), Slow: each.GetProperty("slowShift").GetInt32()));
        Assert.Equal(Enumerable.Range(least, most - least + 1).Select(fast => (fast, sum - fast)), shifts.Distinct().Order());
    }

    [Fact]
    public void ARowIsSteppedAndReadInItsBase() => Assert.StartsWith(
        "t  n = 0 →\n0  3..12...\n1  3....21.\n2  3.....12\nAfter 2 steps, the row spans n = 0..7. It holds 1 soliton of the family in base",
        Tool.Run("evolve", "--base", "3", "--row", "30012", "--steps", "2").Succeeded().Output);

    [Theory]
    [InlineData("soliton --base 3 --depth 0")]
    [InlineData("collide --base 3 --depths 0,1")]
    public void TheFamilyIsNotCalledThePapers(string command) =>
        Assert.Contains("It is not in the paper.", Tool.Run(command.Split(' ')).Succeeded().Unwrapped);

    [Fact]
    public void EachCellHasItsOwnColourWhichTheLegendShows()
    {
        using var folder = new ScratchFolder();
        Tool.Run("evolve", "--base", "9", "--row", "123456789", "--steps", "0", "--plot", folder.PathOf("run.png")).Succeeded();
        var png = Png.Open(folder.PathOf("run.png"));
        Pixel[] cells = [.. Enumerable.Range(0, 10).Select(cell => png.GetPixel(58 + (16 * (cell + 1)), 44))];
        Assert.Equal(10, cells.Distinct().Count());
        Assert.Equal(cells, Enumerable.Range(0, 10).Select(cell => png.GetPixel(54 + (36 * (cell + 1)), 17)));
    }

    [Theory]
    [InlineData("soliton --depth 1 --base 1", "--base takes a number from 2 to 9, not 1")]
    [InlineData("evolve --row 11 --base 10", "--base takes a number from 2 to 9, not 10")]
    [InlineData("collide --depths 0,1 --base q", "whole number")]
    [InlineData("evolve --row 134 --base 3", "in base 3 has only the digits 0 to 3, but character 3 is '4'. That cell needs --base 4 or more")]
    [InlineData("evolve --solitons 6 --base 9", "from 0 to 5 in base 9")]
    [InlineData("collide --depths 0,5 --base 9", "from 0 to 4 in base 9")]
    [InlineData("collide --depths 3,4 --base 9", "take too long")]
    public void WhatDoesNotFitTheBaseIsRefused(string command, string reason) => Tool.Run(command.Split(' ')).WasRefused(reason);

    private static JsonElement Json(string command) => Tool.Run([.. command.Split(' '), "--format", "json"]).Succeeded().Json;
}
