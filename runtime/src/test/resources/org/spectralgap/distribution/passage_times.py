"""Writes polya-gamma.csv and inverse-gaussian.csv. Needs mpmath; run it in this directory."""

from mpmath import cosh, exp, fsum, inf, log, mp, mpf, ncdf, nstr, pi, sqrt

mp.dps = 120
SCORES = [-9, -3.7, -0.3, 0, 1.1, 3.9, 9]
SOURCE = "# Written by passage_times.py, with mpmath at 120 digits.\n"


def ig_cdf(x, z, level=1):
    return ncdf((z * x - level) / sqrt(x)) + exp(2 * z * level) * ncdf(-(z * x + level) / sqrt(x))


def ig_density(x, z, level=1):
    return level / sqrt(2 * pi * x**3) * exp(-((z * x - level) ** 2) / (2 * x))


def reflections(function, x, z):
    terms = range(int(12 * sqrt(x)) + 5)
    return (1 + exp(-2 * z)) * fsum((-exp(-2 * z)) ** n * function(x, z, 2 * n + 1) for n in terms)


def pg_cdf(x, z):
    """The two series of Polson, Scott and Windle (2013), integrated term by term."""
    if z > 20:
        return reflections(ig_cdf, x, z)
    roots = [pi * (n + 0.5) for n in range(int(8 / sqrt(x)) + 3)]
    rates = [(root**2 + z**2) / 2 for root in roots]
    return 1 - cosh(z) * fsum((-1) ** n * roots[n] / r * exp(-r * x) for n, r in enumerate(rates))


def quantile(cdf, score, z, low, high):
    low, high = mpf(low), mpf(high)
    for _ in range(70):
        middle = (low + high) / 2
        low, high = (middle, high) if cdf(exp(middle), z) < ncdf(score) else (low, middle)
    return exp(low)


with open("polya-gamma.csv", "w") as out:
    out.write(SOURCE + "# tilt, normal score, quantile, log density there\n")
    for tilt in [0, 1e-3, 0.7, 3.9, 4.1, 9, 25, 300, 1e4, 1e9]:
        for score in SCORES:
            z = mpf(tilt) / 2
            x = quantile(pg_cdf, score, z, -7 if z <= 20 else -25, 5)
            density = 4 * reflections(ig_density, x, z)
            out.write(f"{tilt},{score},{nstr(x / 4, 17)},{nstr(log(density), 17)}\n")

with open("inverse-gaussian.csv", "w") as out:
    out.write(SOURCE + "# mean, shape, normal score, quantile, log density there\n")
    laws = [(inf, 0.25), (1e9, 2), (500, 0.25), (3, 0.25), (1.1, 1), (0.5, 3), (1e-3, 0.25), (2, 1e8)]
    for mean, shape in laws:
        for score in SCORES:
            z = mpf(shape) / mean
            x = quantile(ig_cdf, score, z, -25, 100)
            name = "Infinity" if mean == inf else mean
            density = ig_density(x, z) / shape
            out.write(f"{name},{shape},{score},{nstr(x * shape, 17)},{nstr(log(density), 17)}\n")
