using System.Text;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

/// <summary>A folder, known to be writable, that gets one file for each deduction.</summary>
internal sealed class SmtLibFolder(string path, Host host)
{
    public static SmtLibFolder Open(string path, Host host)
    {
        if (path is "" or "-" || File.Exists(path))
        {
            throw new InputException($"--smtlib takes a folder, since each deduction has its own file. '{path}' is none.");
        }

        try
        {
            new Draft(Path.Join(Directory.CreateDirectory(path).FullName, "probe")).Dispose();
            return new SmtLibFolder(path, host);
        }
        catch (Exception problem) when (FileProblem.Is(problem))
        {
            throw new InputException($"Cannot write to the folder '{path}': {(problem is UnauthorizedAccessException ? "permission is denied" : "it cannot be made there")}.");
        }
    }

    public void Write(SmtLibFile[] files)
    {
        foreach (SmtLibFile file in files)
        {
            Destination.Open(Path.Join(path, file.Name), host).Write(stream => stream.Write(Encoding.UTF8.GetBytes(file.Text())));
        }

        host.Report(files is []
            ? $"Nothing was proved by deduction, so there is no file to write to {path}."
            : $"Wrote {Wording.Count(files.Length, "deduction")} to {path}.");
    }
}
