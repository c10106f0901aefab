using System;
using System.Numerics;
using Mersenne.Core;

MersenneWord<long> word = MersenneWord.FromValue(21L);
long count = Counting.BinaryCount(21L);
BigInteger profile = Soliton.Profile(1000, BigInteger.Zero);
Console.WriteLine($"{word} {count} {profile}");
