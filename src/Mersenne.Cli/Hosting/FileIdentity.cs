using System.Runtime.InteropServices;

namespace Mersenne.Cli.Hosting;

/// <summary>Equal for all the names of one file, whether or not it exists yet.</summary>
internal sealed record FileIdentity(string Key)
{
    private const int MostLinks = 40;

    // The layout of a stat record varies, but on Linux, macOS and the BSDs it opens with the device and the inode.
    private const int StatusSize = 512;
    private const int DeviceAndInodeSize = 16;

    public static FileIdentity Of(string path)
    {
        string full = Path.GetFullPath(path);
        return FromStatus(status => Stat(full, status))
            ?? new FileIdentity(OperatingSystem.IsLinux() ? RealPath(full) : RealPath(full).ToUpperInvariant());
    }

    /// <summary>Null on Windows, where a file that is open as a standard stream cannot be replaced anyway.</summary>
    public static FileIdentity? OfDescriptor(int descriptor) => FromStatus(status => FStat(descriptor, status));

    /// <summary>The full path, with every symbolic link in it followed.</summary>
    public static string RealPath(string path)
    {
        int links = 0;
        return Follow(Path.GetFullPath(path));

        string Follow(string full)
        {
            if (Path.GetDirectoryName(full) is not { } parent)
            {
                return full;
            }

            // The folder comes first, since ".." in a link's target leads up from where the link really is.
            string folder = Follow(parent);
            string here = Path.GetFullPath(Path.Join(folder, Path.GetFileName(full)));
            return new FileInfo(here).LinkTarget is not { } target ? here
                : ++links > MostLinks ? throw new IOException("its symbolic links form a loop")
                : Follow(Path.Combine(folder, target));
        }
    }

    private static FileIdentity? FromStatus(Func<byte[], int> query)
    {
        try
        {
            byte[] status = new byte[StatusSize];
            return !OperatingSystem.IsWindows() && query(status) == 0 ? new(Convert.ToHexString(status, 0, DeviceAndInodeSize)) : null;
        }
        catch (EntryPointNotFoundException)
        {
            // glibc before 2.33 does not export these calls.
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "stat")]
    private static extern int Stat([MarshalAs(UnmanagedType.LPUTF8Str)] string path, [Out] byte[] status);

    [DllImport("libc", EntryPoint = "fstat")]
    private static extern int FStat(int descriptor, [Out] byte[] status);
}
