\\ The paper's steps in PARI/GP. Reads the variables of inputs.gp, checks our answers, and prints seconds as JSON.

w(n) = (3 + n % 2) << (n \ 2);

phi(z) =
{
  my(a = abs(real(z)), b = abs(imag(z)), j = valuation(bitor(a, b), 2), top = (max(a, b) >> j) + 2, p = exponent(top), m);
  m = if(p == 1, 0, top == 1 << p, 2 * p - 3, top <= 3 << (p - 1), 2 * p - 2, 2 * p - 1);
  m + 2 * j + (((a + b) >> j) + 3 > w(m + 1));
}

\\ Subtracts leading terms until nothing remains, and counts them.
expand(z) =
{
  my(terms = 0, n, a, b);
  while(z,
    n = phi(z); a = real(z); b = imag(z);
    z -= shift(if(n % 2,
      if(a >= 0 && b >= 0, 1 + I, a <= 0 && b <= 0, -1 - I, a >= 0, 1 - I, -1 + I),
      if(abs(b) <= a, 1, abs(b) <= -a, -1, abs(a) <= -b, -I, I)), n \ 2);
    terms++);
  terms;
}

\\ phi of a + b*w by plain search: keep every quotient that so many digits can leave, until one is 0.
eisenstein(a, b) =
{
  my(units = [[[0, 0]], [[1, 0], [0, 1], [-1, -1]], [[-1, 0], [0, -1], [1, 1]]], quotients = [[a, b]], n = -1, found);
  while(!setsearch(quotients, [0, 0]),
    found = List();
    foreach(quotients, z, foreach(units[(z[1] + z[2]) % 3 + 1], u,
      my(x = z[1] - u[1], y = z[2] - u[2]);
      listput(found, [(2 * x - y) / 3, (x + y) / 3])));
    quotients = Set(found);
    n++);
  n;
}

\\ The best of three runs.
seconds(work, expected) =
{
  vecmin(vector(3, run,
    my(start = getabstime(), answer = work());
    if(answer != expected, error("PARI/GP gives ", answer, " where GaussianPS gives ", expected));
    getabstime() - start)) / 1000;
}

{
  printf("{ \"Phi\": %.12f, \"Expansion\": %.6f, \"Gcd\": %.6f, \"Eisenstein\": %.9f, \"Version\": \"%s\" }\n",
    seconds(() -> sum(pass = 1, 20, sum(k = 1, #words, phi(words[k]))), 20 * phiSum) / (20 * #words),
    seconds(() -> expand(long), weight),
    seconds(() -> norm(gcd(left, right)), gcdNorm),
    seconds(() -> sum(k = 1, eisensteinCount, eisenstein(real(words[k]), imag(words[k]))), eisensteinSum) / eisensteinCount,
    strjoin(version()[1..3], "."));
}
quit
