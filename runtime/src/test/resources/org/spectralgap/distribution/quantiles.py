"""Writes the two CSV files beside it. Needs mpmath; run it in this directory."""

import random
import sys

from mpmath import erfc, exp, expm1, gammainc, inf, log, log1p, loggamma, mp, mpf, ncdf, sqrt

mp.dps = 60
ROWS = int(sys.argv[1]) if len(sys.argv) > 1 else 300
SOURCE = "# Written by quantiles.py, with mpmath at 60 digits.\n"
random.seed(1)


def rounded(x):
    return float(f"{x:.6g}")


def newton(step, x):
    while True:
        change = step(x)
        x -= change
        if abs(change) <= mpf(10) ** -25 * abs(x):
            return x


def log_tail(z):
    return log1p(-ncdf(z)) if z < 0 else log(erfc(z / sqrt(2)) / 2)


def log_normal(z):
    return -z * z / 2 - log(2 * mp.pi) / 2


def truncated_normal(mean, exponential):
    """N(mean, 1) given that it is positive: the value exceeded with chance exp(-exponential)."""
    a = -mpf(mean)
    level = log_tail(a) - exponential
    z = newton(lambda z: (level - log_tail(z)) * exp(log_tail(z) - log_normal(z)), sqrt(-2 * level))
    value = float(z - a)
    return value, float(log_normal(a + value) - log_tail(a))


def gamma(shape, score):
    a = mpf(shape)
    sign = 1 if score < 0 else -1

    def step(y):
        x = exp(y)
        tail = gammainc(a, *((0, x) if score < 0 else (x, inf)), regularized=True)
        return sign * log(tail / ncdf(-abs(score))) * tail / exp(a * y - x - loggamma(a))

    return float(exp(newton(step, log(a) + log1p(expm1(score / sqrt(a)) / 2))))


with open("truncated-normal.csv", "w") as out:
    out.write(SOURCE + "# mean, exponential, value, log density\n")
    means = (-1e6, -1000, -40, -15, -14.999, -8, 0, 8, 9, 9.001, 40, 1000)
    cases = [(mean, e) for mean in means for e in (1e-15, 1e-6, 0.003, 1, 36)]
    for _ in range(ROWS):
        cases.append((rounded(random.gauss(0, 6)), rounded(10 ** random.uniform(-4.5, 1.5))))
    for case in cases:
        print(*case, *truncated_normal(*case), sep=",", file=out)

with open("gamma.csv", "w") as out:
    out.write(SOURCE + "# shape, normal score, quantile\n")
    cases = [(shape, score) for shape in (1, 4, 1e5) for score in (-9.9, 0, 9.9)]
    for _ in range(ROWS // 2):
        cases.append((rounded(10 ** (4 * random.random() ** 2)), rounded(random.uniform(-8, 8))))
    for case in cases:
        print(*case, gamma(*case), sep=",", file=out)
