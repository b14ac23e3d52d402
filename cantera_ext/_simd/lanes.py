"""A number type for kernels that holds WIDTH states at once, one in each lane of the vector registers.

Code written with it reads as scalar code, and also compiles for plain floats. Arithmetic and `abs` work
as usual and mix with floats. Comparisons give masks, which combine with `&`, `|` and `~` and go to
`where` and `any_of`. Lanes never interact, so a state's result does not depend on its neighbours.
"""

import operator
from collections.abc import Callable
from typing import Any, TypeAlias, cast

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.typeconv import Conversion
from numba.extending import intrinsic, lower_builtin, lower_cast, models, register_model, type_callable

from .jit import inline
from .target import WIDTH as WIDTH

Lanes: TypeAlias = Any  # or a float
Mask: TypeAlias = Any  # or a bool


class _LanesType(types.Type):  # type: ignore[misc]
    def can_convert_from(self, _: Any, other: Any) -> Any:
        return Conversion.safe if isinstance(other, types.Float | types.Integer) else None

    def unify(self, context: Any, other: Any) -> Any:
        return self if self.can_convert_from(context, other) else None


class _MaskType(types.Type):  # type: ignore[misc]
    def can_convert_from(self, _: Any, other: Any) -> Any:
        return Conversion.safe if isinstance(other, types.Boolean) else None

    def unify(self, context: Any, other: Any) -> Any:
        return self if self.can_convert_from(context, other) else None


lanes_type, _mask_type = _LanesType(f"Lanes{WIDTH}"), _MaskType(f"Mask{WIDTH}")


def _spread(builder: Any, value: Any) -> Any:
    first = builder.insert_element(ir.VectorType(value.type, WIDTH)(None), value, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), WIDTH)(None))


def _register_vector(kind: Any, element: Any, scalar: Any, sources: list[Any]) -> None:
    """Hold `kind` as an LLVM vector, to which a scalar converts by filling every lane."""
    vector = ir.VectorType(element, WIDTH)
    register_model(type(kind))(lambda manager, numba_type: models.PrimitiveModel(manager, numba_type, vector))

    def spread(context: Any, builder: Any, source: Any, _: Any, value: Any) -> Any:
        return _spread(builder, context.cast(builder, value, source, scalar))

    for source in sources:
        lower_cast(source, type(kind))(spread)


_register_vector(lanes_type, ir.DoubleType(), types.float64, [types.Float, types.Integer])
_register_vector(_mask_type, ir.IntType(1), types.boolean, [types.Boolean])


def _define(symbols: list[Any], operand: Any, result: Any, emit: Callable[..., Any], arity: int = 2) -> None:
    """Teach numba the operators `symbols` on `operand`; emit(builder, *values) writes the instruction."""

    def result_type(*kinds: Any) -> Any:
        fits = all(kind == operand or operand.can_convert_from(None, kind) for kind in kinds)
        return result if fits and operand in kinds else None

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        pairs = zip(values, signature.args, strict=True)
        return emit(builder, *(context.cast(builder, value, kind, operand) for value, kind in pairs))

    vector = type(operand)
    scalar = types.Boolean if operand == _mask_type else types.Number
    typer = (lambda a, b: result_type(a, b)) if arity == 2 else (lambda a: result_type(a))
    for symbol in symbols:
        type_callable(symbol)(lambda _: typer)
        for kinds in [(vector, vector), (vector, scalar), (scalar, vector)] if arity == 2 else [(vector,)]:
            lower_builtin(symbol, *kinds)(lower)


def llvm_function(name: str) -> Callable[..., Any]:
    def emit(builder: Any, x: Any) -> Any:
        suffix = f"v{x.type.count}f64" if isinstance(x.type, ir.VectorType) else "f64"
        kind = ir.FunctionType(x.type, [x.type])
        return builder.call(
            cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.{suffix}"), [x]
        )

    return emit


def _arithmetic(name: str) -> Callable[..., Any]:
    return lambda builder, a, b: getattr(builder, name)(a, b, flags=("contract",))


def _comparison(sign: str) -> Callable[..., Any]:
    return lambda builder, a, b: builder.fcmp_ordered(sign, a, b)


_define([operator.add, operator.iadd], lanes_type, lanes_type, _arithmetic("fadd"))
_define([operator.sub, operator.isub], lanes_type, lanes_type, _arithmetic("fsub"))
_define([operator.mul, operator.imul], lanes_type, lanes_type, _arithmetic("fmul"))
_define([operator.truediv, operator.itruediv], lanes_type, lanes_type, _arithmetic("fdiv"))
_define([operator.neg], lanes_type, lanes_type, lambda builder, a: builder.fneg(a), arity=1)
_define([abs], lanes_type, lanes_type, llvm_function("fabs"), arity=1)
_define([operator.lt], lanes_type, _mask_type, _comparison("<"))
_define([operator.le], lanes_type, _mask_type, _comparison("<="))
_define([operator.gt], lanes_type, _mask_type, _comparison(">"))
_define([operator.ge], lanes_type, _mask_type, _comparison(">="))
_define([operator.eq], lanes_type, _mask_type, _comparison("=="))
_define([operator.and_, operator.iand], _mask_type, _mask_type, lambda builder, a, b: builder.and_(a, b))
_define([operator.or_, operator.ior], _mask_type, _mask_type, lambda builder, a, b: builder.or_(a, b))
_define([operator.invert], _mask_type, _mask_type, lambda builder, a: builder.not_(a), arity=1)


def instruction(definition: Callable[..., Any]) -> Callable[..., Any]:
    """A function whose definition takes numba types, and gives a signature and the code to emit."""
    return cast(Callable[..., Any], intrinsic(definition))


def _number(*kinds: Any) -> Any:
    return lanes_type if lanes_type in kinds or _mask_type in kinds else types.float64


def integers_like(value: Any, constant: int | None = None) -> Any:
    """The 64-bit integer type of the same width as a value, or a constant of that type."""
    count = getattr(value.type, "count", 0)
    kind = ir.VectorType(ir.IntType(64), count) if count else ir.IntType(64)
    return kind if constant is None else kind([constant] * count if count else constant)


@instruction
def where(_: Any, condition: Any, a: Any, b: Any) -> Any:
    number = _number(condition, a, b)
    return number(types.unliteral(condition), number, number), lambda c, builder, s, v: builder.select(*v)


@instruction
def any_of(_: Any, mask: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        bits = ir.IntType(WIDTH if mask == _mask_type else 1)
        return builder.icmp_unsigned("!=", builder.bitcast(values[0], bits), bits(0))

    return types.boolean(types.unliteral(mask)), emit


@instruction
def least(_: Any, x: Any) -> Any:
    """The smallest of the lanes that are not NaN."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        if x != lanes_type:
            return values[0]
        kind = ir.FunctionType(ir.DoubleType(), [values[0].type])
        name = f"llvm.vector.reduce.fmin.v{WIDTH}f64"
        return builder.call(cgutils.get_or_insert_function(builder.module, kind, name), values)

    return types.float64(_number(x)), emit


@instruction
def sqrt(_: Any, x: Any) -> Any:
    return _number(x)(_number(x)), lambda c, builder, s, values: llvm_function("sqrt")(builder, *values)


@instruction
def _shift_bits(_: Any, x: Any, up: Any) -> Any:
    """The float whose bits are those of x, moved from mantissa to exponent (up) or back."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        value, upward = values
        bits, places = builder.bitcast(value, integers_like(value)), integers_like(value, 52)
        lowered = builder.or_(builder.lshr(bits, places), integers_like(value, 0x4330000000000000))
        return builder.bitcast(builder.select(upward, builder.shl(bits, places), lowered), value.type)

    return _number(x)(_number(x), types.boolean), emit


@instruction
def consecutive(_: Any, first: Any) -> Any:
    """first, first + 1, ... along the lanes."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.fadd(values[0], values[0].type([float(j) for j in range(WIDTH)]))

    return lanes_type(lanes_type), emit


def _chooser(sign: str) -> Callable[..., Any]:
    def define(_: Any, a: Any, b: Any) -> Any:
        is_whole = isinstance(a, types.Integer) and isinstance(b, types.Integer)

        def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            compare = builder.icmp_signed if is_whole else builder.fcmp_ordered
            return builder.select(compare(sign, *values), *values)

        number = types.int64 if is_whole else _number(a, b)
        return number(number, number), emit

    return instruction(define)


# Both give their second argument if either is NaN. numba's own `max` and `min` are slower to compile.
maximum, minimum = _chooser(">"), _chooser("<")

_LN2_HIGH, _LN2_LOW = 0.6931471803691238, 1.9082149292705877e-10
_ROUNDER = 1.5 * 2.0**52 + 1023  # adding it leaves a rounded, biased exponent in the lowest bits


@inline
def exp(x: Lanes) -> Lanes:
    """e**x to 1e-14, with x held between -700 and 700. NaN stays NaN."""
    x = minimum(700.0, maximum(-700.0, x))
    biased = x * 1.4426950408889634 + _ROUNDER
    k = biased - _ROUNDER
    r = x - k * _LN2_HIGH - k * _LN2_LOW
    z = r * r  # two short chains wait less on each other than one long one
    even = 1 + z * (1 / 2 + z * (1 / 24 + z * (1 / 720 + z * (1 / 40320 + z * (1 / 3628800)))))
    odd = 1 + z * (1 / 6 + z * (1 / 120 + z * (1 / 5040 + z * (1 / 362880 + z * (1 / 39916800)))))
    series = even + r * odd
    return series * _shift_bits(biased, True)


@inline
def log(x: Lanes) -> Lanes:
    """ln x to 1e-15, for x between 1e-307 and 1e307; NaN where x is not positive."""
    k = _shift_bits(x * 1.4142135623730951, False) - (2.0**52 + 1023)
    m = x * _shift_bits(_ROUNDER - k, True)  # between 1/sqrt(2) and sqrt(2)
    s = (m - 1) / (m + 1)
    z = s * s
    tail = 1 / 11 + z * (1 / 13 + z * (1 / 15 + z * (1 / 17)))
    series = 1 + z * (1 / 3 + z * (1 / 5 + z * (1 / 7 + z * (1 / 9 + z * tail))))
    return where(x > 0, 2 * s * series + k * 0.6931471805599453, np.nan)


@inline
def log_near_one(x: Lanes) -> Lanes:
    """ln x for a residual: far cheaper near 1, where it is off by less than (x - 1)**4."""
    d = x - 1
    near, series = abs(d) < 0.01, d * (1 + d * (d * (1 / 3) - 0.5))
    return where(near, series, log(minimum(1e300, maximum(1e-300, x)))) if any_of(~near) else series
