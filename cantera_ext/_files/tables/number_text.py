"""Writes many numbers exactly as `%.12g` does, some twenty times as fast, and joins them to cells of text.

The CSV writers of pyarrow and polars measured several times slower than this, and print other digits.
Letters are stored eight at a time, as a word. Those beyond a number's end are overwritten by the next.
"""

from collections.abc import Sequence

import numpy as np
from numpy import uint64
from numpy.typing import NDArray

from ..._calls.checks import Array, Indices
from ..._simd.jit import inline, light_kernel

Bytes = NDArray[np.uint8]
Words = NDArray[uint64]

_DIGITS = 12
_WIDEST = len("-1.23456789012e-308,")
_DOUBTFUL = -1
_ONE = 324  # its place among the powers of ten
_POWERS = np.array([float(f"1e{power}") for power in range(-_ONE, _ONE)])
_EXPONENTS = np.array([f"e{power:+03}" for power in range(-_ONE, _ONE)], "S8").view(uint64)
_QUADS = np.array([f"{i:04}" for i in range(10_000)], "S4")
_ZEROS_AT_END = (4 - np.strings.str_len(np.strings.rstrip(_QUADS, b"0"))).astype(np.uint8)
_QUAD_WORDS = _QUADS.view(np.uint32)
_SMALL, _NAN, _INFINITY = np.array(["0.000", "nan", "inf"], "S8").view(uint64)
_ZERO, _POINT, _MINUS, _NEWLINE, _END = b"0.-\n\xff"


def lines_of(columns: Sequence[Array | bytes], size: int, delimiter: str) -> Bytes:
    """A line for each of `size` rows. In a column of text, each cell ends with 0xFF, which UTF-8 lacks."""
    values = np.array([one for one in columns if not isinstance(one, bytes)], float).ravel()
    texts = [one if isinstance(one, bytes) else b"" for one in columns]
    lengths = np.array(list(map(len, texts)))
    starts = np.where(lengths, lengths.cumsum() - lengths, -1)
    cells = np.frombuffer(b"".join(texts), np.uint8)
    text = np.empty((values.size + 1) * _WIDEST + cells.size + 8, np.uint8)
    words = np.ndarray(text.size - 7, uint64, text, strides=(1,))  # one at every byte
    return text[: _lay_out(values, *_decimal(values), cells, starts, size, ord(delimiter), text, words)]


def _decimal(values: Array) -> tuple[Indices, Indices]:
    """Twelve digits as a whole number, and the power of ten of the first."""
    digits, exponents = np.empty((2, values.size), np.int64)
    _round(values, values.view(np.int64), digits, exponents)
    for i in np.flatnonzero(digits == _DOUBTFUL).tolist():
        mantissa, exponent = f"{abs(values[i]):.11e}".split("e")
        digits[i], exponents[i] = int(mantissa.replace(".", "")), int(exponent)
    return digits, exponents


@light_kernel
def _round(values: Array, bits: Indices, digits: Indices, exponents: Indices) -> None:
    """Scaling rounds four times, by 1.1e-16 at most. Where that may change a digit, Python must round."""
    for i in range(values.size):
        value = abs(values[i])
        if value == 0 or not value < np.inf:
            digits[i] = 0
            continue
        exponent = ((bits[i] >> 52 & 0x7FF) - 1023) * 78_913 >> 18  # times log10(2): right, or one too low
        exponent += value >= _POWERS[uint64(_ONE + exponent + 1)]
        shift = _DIGITS - 1 - exponent  # made in two steps, since the whole factor may overflow
        scaled = value * _POWERS[uint64(_ONE + (shift >> 1))] * _POWERS[uint64(_ONE + (shift + 1 >> 1))]
        rounded = np.rint(scaled)
        is_sure = abs(scaled - rounded) < 0.5 - 5e-16 * scaled and scaled > 1e11 - 0.01
        if rounded == 1e12:
            rounded, exponent = 1e11, exponent + 1
        digits[i], exponents[i] = int(rounded) if is_sure else _DOUBTFUL, exponent


@inline
def _letters(digits: uint64) -> tuple[uint64, uint64, int]:
    """The first eight, the last four, and how many of the twelve stand before the trailing zeros."""
    high, first = digits // uint64(10**4), digits // uint64(10**8)
    second, third = high - first * uint64(10**4), digits - high * uint64(10**4)
    if third:
        count = 12 - _ZEROS_AT_END[third]
    else:
        count = 8 - _ZEROS_AT_END[second] if second else 4 - _ZEROS_AT_END[first]
    head = uint64(_QUAD_WORDS[first]) | uint64(_QUAD_WORDS[second]) << uint64(32)
    return head, uint64(_QUAD_WORDS[third]), count


@inline
def _put_number(text: Bytes, words: Words, at: int, digits: int, exponent: int) -> int:
    """Returns the place after it."""
    head, tail, count = _letters(uint64(digits))
    if -4 <= exponent < 0:
        words[uint64(at)] = _SMALL
        at += 1 - exponent
        words[uint64(at)], words[uint64(at + 8)] = head, tail
        return at + count
    is_fixed = 0 <= exponent < _DIGITS
    whole = exponent + 1 if is_fixed else 1
    words[uint64(at)], words[uint64(at + 8)] = head, tail
    if whole < 8:  # the other digits move on by one, to make room for the point
        words[uint64(at + whole + 1)], words[uint64(at + 9)] = head >> uint64(8 * whole), tail
    else:
        words[uint64(at + whole + 1)] = tail >> uint64(8 * whole - 64)
    text[uint64(at + whole)] = _POINT
    at += count + 1 if count > whole else whole
    words[uint64(at)] = _EXPONENTS[uint64(_ONE + exponent)]
    return at if is_fixed else at + 4 + (abs(exponent) > 99)


@inline
def _put_value(text: Bytes, words: Words, at: int, value: float, digits: int, exponent: int) -> int:
    text[uint64(at)] = _MINUS
    if digits:
        return _put_number(text, words, at + (value < 0), digits, exponent)
    at += np.signbit(value) and not np.isnan(value)
    words[at] = _ZERO if value == 0 else _NAN if np.isnan(value) else _INFINITY
    return at + (1 if value == 0 else 3)


@light_kernel
def _lay_out(
    values: Array,
    digits: Indices,
    exponents: Indices,
    cells: Bytes,
    starts: Indices,
    size: int,
    delimiter: int,
    text: Bytes,
    words: Words,
) -> int:
    """`starts` has the place of each column's next cell, or -1 for the next of the columns in `values`."""
    at = 0
    for row in range(size):
        i = row
        for column in range(starts.size):
            cell = starts[column]
            if cell < 0:
                k = uint64(i)
                at = _put_value(text, words, at, values[k], digits[k], exponents[k])
                i += size
            else:
                while cells[uint64(cell)] != _END:
                    text[uint64(at)] = cells[uint64(cell)]
                    at, cell = at + 1, cell + 1
                starts[column] = cell + 1
            text[uint64(at)] = delimiter
            at += 1
        text[at - 1] = _NEWLINE
    return at
