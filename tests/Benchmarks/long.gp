\\ Reads, prints and divides the long values of Measure-Core.ps1, and prints the seconds for each as JSON.

value(size) = 7^floor(size * log(10) / log(7)) + 3^floor(size * log(10) / log(3)) * I;

\\ Gauss's division, with each part rounded to the nearest integer.
remainder(a, b) = my(top = a * conj(b), n = norm(b)); a - (real(top) \/ n + (imag(top) \/ n) * I) * b;

\\ The best of three runs.
seconds(repeats, work) =
  vecmin(vector(3, run, my(start = getabstime()); for(k = 1, repeats, work()); getabstime() - start)) / 1000 / repeats;

measure(size) =
{
  my(a = value(size), b = value(size / 2), text = Str(a), repeats = 10^7 / size);
  strprintf("{ \"Read\": %.9f, \"Print\": %.9f, \"Divide\": %.9f, \"Check\": %d }",
    seconds(repeats, () -> eval(text)), seconds(repeats, () -> Str(a)), seconds(repeats, () -> remainder(a, b)),
    norm(remainder(a, b)) % 1000003);
}

print("[", measure(10^4), ", ", measure(10^6), "]");
quit
