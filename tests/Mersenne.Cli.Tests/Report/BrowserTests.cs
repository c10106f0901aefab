using System.Collections.Concurrent;
using Mersenne.Cli.Tests.Harness;
using PuppeteerSharp;

namespace Mersenne.Cli.Tests.Report;

public class BrowserTests
{
    [BrowserFact]
    public async Task TheReportFiltersAndFitsAPhoneWithoutErrorsOrRequests()
    {
        using var folder = new ScratchFolder();
        string path = folder.PathOf("report.html");
        Tool.Run("report", "--profile", "quick", "--out", path).Succeeded();
        string address = new Uri(path).AbsoluteUri;

        await using var browser = await Chromium.Launch();
        await using var page = await browser.NewPageAsync();
        var (problems, requests) = (new ConcurrentQueue<string>(), new ConcurrentQueue<string>());
        page.Console += (_, console) => problems.Enqueue(console.Message.Text);
        page.PageError += (_, error) => problems.Enqueue(error.Message);
        page.Request += (_, sent) => requests.Enqueue(sent.Request.Url);
        await page.SetOfflineModeAsync(true);
        await page.GoToAsync(address);

        Task<string[]> Shown() => page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('.entries > tbody > tr')].filter(row => row.checkVisibility()).map(row => row.id)");
        async Task<string[]> Filtered(string words, string verdict)
        {
            await page.EvaluateExpressionAsync("document.querySelector('#filter input').select()");
            await page.FocusAsync("#filter input");
            await page.Keyboard.PressAsync("Backspace");
            await page.TypeAsync("#filter input", words);
            await page.SelectAsync("#filter select", verdict);
            return await Shown();
        }

        string[] all = await Shown();
        Assert.Equal(Spec.Catalogue.all().Select(entry => entry.Id), all);
        Assert.Equal(["9.5"], await Filtered("THM:diagonal-defect", ""));
        Assert.Equal(["2.1"], await Filtered("2.1", ""));
        Assert.Equal(all.Where(id => id.StartsWith("13.")), await Filtered("13", ""));
        Assert.Equal(["11.c", "13.1"], await Filtered("", "erratum"));
        Assert.Equal(["13.1"], await Filtered("corollary wave", "erratum"));
        Assert.Empty(await Filtered("no such entry", ""));
        Assert.Equal($"Showing 0 of {all.Length}", await page.EvaluateExpressionAsync<string>("document.querySelector('output').value"));

        await page.ClickAsync(".node[data-id='9.5']");
        Assert.Equal(all, await Shown());
        Assert.Equal("9.5", await page.EvaluateExpressionAsync<string>("document.querySelector(':target').id"));

        await page.SetViewportAsync(new ViewPortOptions { Width = 360, Height = 740 });
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth"));

        Assert.Empty(problems);
        Assert.Equal([address], requests.Where(url => !url.StartsWith("data:")));
    }
}
