using System.Numerics;
using System.Security.Cryptography;
using System.Text;

namespace Mersenne.Core.Tests;

public class OeisTests
{
    [Theory]
    [InlineData("A005187", 0, 20000, ' ', 0, "d1fd750f9bb019466032255fc47e768fa3195d02132ab860c14d9c37f7b1f929")]
    [InlineData("A055938", 1, 1000, ' ', 6, "a0af2017e1919e69c5e4f886a0da6408e363ffdca011a766509b4759bca386b5")]
    [InlineData("A046699", 1, 20000, ' ', 0, "91b2b3882934e7caa272e11ed3644265f1029e7ce7dc24f9c4b57b24612c5c15")]
    [InlineData("A080578", 1, 10000, ' ', 0, "888b6fd3f378db77ae9bddf20a242bf2a231c0f2b82a5fb7a65d6007e4f71ed5")]
    [InlineData("A079559", 0, 1000, ' ', 5, "c809cf98bbd29a90b1e19a83f79b3cd2aaf68f81a8ae0bf49dbd8920b7d1a57b")]
    [InlineData("A001511", 1, 10000, ' ', 7, "65e85afd9de5d9f3d98ade0c3569aa6f3fb8eaf6e3801bfb36f515ef3774933e")]
    [InlineData("A011371", 0, 10000, '\t', 0, "b89e0130e5791b51ca894090f904b2678e012076fd4027c53efb7b8a7d06259f")]
    [InlineData("A004128", 0, 1000, ' ', 7, "2b123290cc512c61bd3bddca152942ab8e2e565c98a34e6bbd76a06030e1c335")]
    public void ReproducesThePublishedBFile(string name, int first, int last, char separator, int blanks, string sha256)
    {
        Assert.Equal(sha256, Checksum<long>());
        Assert.Equal(sha256, Checksum<BigInteger>());

        string Checksum<T>() where T : IBinaryInteger<T>
        {
            var term = typeof(Oeis).GetMethod(name)!.MakeGenericMethod(typeof(T)).CreateDelegate<Func<T, T>>();
            var lines = Enumerable.Range(first, last - first + 1).Select(n => $"{n}{separator}{term(T.CreateChecked(n))}\n");
            byte[] file = Encoding.ASCII.GetBytes(string.Concat(lines) + new string('\n', blanks));
            return Convert.ToHexStringLower(SHA256.HashData(file));
        }
    }

    [Theory]
    [InlineData("A096346", 0, "3,7,11,12,16,20,24,25,29,33,37,38,39,43,47,51,52,56,60,64,65,69,73,77,78,79,83,87")]
    [InlineData("A080579", 1, "1,5,9,13,14,18,22,26,27,31,35,39,40,41,45,49,53,54,58,62,66,67,71,75,79,80,81,85")]
    [InlineData("A120503", 1, "1,2,3,3,4,5,6,6,7,8,9,9,9,10,11,12,12,13,14,15,15,16,17,18,18,18,19,20")]
    [InlineData("A120507", 1, "1,2,3,4,4,5,6,7,8,8,9,10,11,12,12,13,14,15,16,16,16,17,18,19,20,20,21,22")]
    [InlineData("A054861", 0, "0,0,0,1,1,1,2,2,2,4,4,4,5,5,5,6,6,6,8,8,8,9,9,9,10,10,10,13")]
    [InlineData("A051064", 1, "1,1,2,1,1,2,1,1,3,1,1,2,1,1,2,1,1,3,1,1,2,1,1,2,1,1,4,1")]
    public void BeginsWithThePublishedTerms(string name, int first, string terms)
    {
        var term = typeof(Oeis).GetMethod(name)!.MakeGenericMethod(typeof(int)).CreateDelegate<Func<int, int>>();
        Assert.Equal(terms, string.Join(',', Enumerable.Range(first, terms.Split(',').Length).Select(term)));
    }
}
