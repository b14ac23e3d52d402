"""Finds the checks and the benchmarks."""

import pkgutil
from collections.abc import Iterator
from importlib import import_module

from threadpoolctl import threadpool_limits

from . import benchmarks, checks
from .comparison import Comparison
from .timing import Timing

CHECKS = [module.name for module in pkgutil.iter_modules(checks.__path__)]
BENCHMARKS = [module.name for module in pkgutil.iter_modules(benchmarks.__path__)]


def run_check(subject: str) -> list[Comparison]:
    return list(import_module(f"{checks.__name__}.{subject}").compare())


def title_of(subject: str) -> str:
    return str(import_module(f"{checks.__name__}.{subject}").SUBJECT)


def run_benchmark(subject: str) -> Iterator[Timing]:
    measure = import_module(f"{benchmarks.__name__}.{subject}").measure
    with threadpool_limits(1):  # idle BLAS threads spin, and their time would count for whoever runs next
        yield from measure()
