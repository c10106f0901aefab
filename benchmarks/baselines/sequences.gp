\\ The PARI/GP baselines. Each function that takes a count returns nanoseconds of CPU time for one item.

binaryValue(m) = 2 * m - hammingweight(m);

\\ Z(r) is the least m whose binary value reaches r. On small numbers a walk up from r/2 is the quickest way to it.
Z(r) = my(m = r >> 1); while(2 * m - hammingweight(m) < r, m++); m;

\\ On long numbers, bisect the distance from r/2, which is less than the length of r.
bisectedZ(r) =
{
  my(half = r >> 1, below = -1, above = exponent(r) + 1);
  while(above - below > 1,
    my(middle = (below + above) >> 1);
    if(binaryValue(half + middle) < r, below = middle, above = middle));
  half + above;
}

timed(work, count) = my(began = getabstime()); work(); (getabstime() - began) * 10^6 \ count;

conolly(count) = timed(() -> for(n = 3, count, if(Z(n - Z(n - 1)) + Z(n - 1 - Z(n - 2)) != Z(n), error(n))), count);

bisection(count) =
{
  my(r = 2^999999 + random(2^999999), m = bisectedZ(r));
  if(binaryValue(m) < r || binaryValue(m - 1) >= r, error("the bisection is wrong"));
  timed(() -> for(i = 1, count, bisectedZ(r)), count);
}

\\ The b-file of A055938, each term computed from its index.
terms(count, path) =
{
  my(file = fileopen(path, "w"));
  timed(() -> for(n = 1, count, filewrite(file, Str(n, " ", n - 1 + 2 * Z(n)))); fileclose(file), count);
}
