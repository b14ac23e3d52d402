"""Compiles a kernel for one mechanism, by running its steps as plain Python on traced numbers.

Loops over species and sparse sums run while tracing, so that only their arithmetic is left. Rows are arrays
of objects. `any_of` is false: what a step does only for some blocks is left out.
"""

import hashlib
import pickle
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FunctionType
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils

from .jit import light_kernel
from .lanes import any_of, instruction, lanes_type
from .rows import rows_from
from .traced_arrays import WORD, States, TracedArray
from .traced_numbers import LANES, Traced, vector_of

_KERNELS: dict[str, Callable[[tuple[Any, ...]], None]] = {}


class Trace:
    def __init__(self, builder: Any) -> None:
        self._builder = builder
        self._stand_ins: dict[Any, Any] = {any_of: lambda _: False, rows_from: lambda rows, i: rows[i:]}

    def __call__(self, step: Any, *arguments: Any) -> Any:
        """Run a step or an instruction."""
        return self._stand_in(step)(*arguments)

    def _stand_in(self, thing: Any) -> Any:
        if not (hasattr(thing, "py_func") or hasattr(thing, "_defn")):
            return thing
        if thing not in self._stand_ins:
            self._stand_ins[thing] = self._step(thing) if hasattr(thing, "py_func") else self._emitter(thing)
        return self._stand_ins[thing]

    def _step(self, step: Any) -> Any:
        code, known = step.py_func.__code__, step.py_func.__globals__
        return FunctionType(
            code, {name: self._stand_in(known[name]) for name in known.keys() & code.co_names}
        )

    def _emitter(self, defined: Any) -> Any:
        def emit(*operands: Any) -> Traced:
            _, write = defined._defn(None, *[lanes_type] * len(operands))
            values = [ir.IntType(1)(one) if isinstance(one, bool) else vector_of(one) for one in operands]
            return Traced(self._builder, write(None, self._builder, None, values))

        return emit

    @contextmanager
    def each_block(self, count: Any) -> Iterator[States]:
        """A loop over LANES states or more. Its last block may overlap the one before."""
        builder, last = self._builder, self._builder.sub(count, WORD(LANES))
        with cgutils.for_range_slice(builder, WORD(0), count, WORD(LANES)) as (first, _):
            first = builder.select(builder.icmp_signed("<", first, last), first, last)
            yield [builder.add(first, WORD(j)) for j in range(LANES)]

    @contextmanager
    def repeat(self, carried: list[Any], most: int) -> Iterator[None]:
        """A loop that hands on what it leaves in `carried`, while the first of those holds for any state."""
        builder, before, firsts = self._builder, self._builder.block, [*map(vector_of, carried), WORD(1)]
        builder.branch(top := builder.append_basic_block())
        builder.position_at_end(top)
        *joints, turn = [builder.phi(first.type) for first in firsts]
        carried[:] = [Traced(builder, joint) for joint in joints]
        yield
        lasts = [*map(vector_of, carried), builder.add(turn, WORD(1))]
        for joint, first, last in zip([*joints, turn], firsts, lasts, strict=True):
            joint.add_incoming(first, before)
            joint.add_incoming(last, builder.block)
        is_wanted = cgutils.is_not_null(builder, builder.bitcast(lasts[0], ir.IntType(LANES)))
        again = builder.and_(is_wanted, builder.icmp_signed("<", turn, WORD(most)))
        builder.cbranch(again, top, after := builder.append_basic_block())
        builder.position_at_end(after)


def traced_kernel(write: Callable[..., None], constants: object) -> Callable[[tuple[Any, ...]], None]:
    """The kernel that `write(trace, constants, *arguments)` traces. It takes the arguments as a tuple."""
    name = f"{write.__name__}_{hashlib.sha256(pickle.dumps(constants)).hexdigest()[:20]}"
    if name not in _KERNELS:

        def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            write(Trace(builder), constants, *_traced(context, builder, signature.args[0], values[0]))
            return context.get_dummy_value()

        body = instruction(lambda _, kinds: (types.none(kinds), emit))
        # Not a closure, whose contents numba would put into the key of its cache.
        function = FunctionType(_call_body.__code__, {"__name__": write.__module__, "_body": body})
        function.__qualname__ = name
        _KERNELS[name] = light_kernel(function)
    return _KERNELS[name]


_body: Any = None  # each kernel sees its own


def _call_body(arguments: tuple[Any, ...]) -> None:
    _body(arguments)


def _traced(context: Any, builder: Any, kind: Any, value: Any) -> Any:
    if isinstance(kind, types.Array):
        if kind.layout != "C":
            raise TypeError("a traced kernel takes contiguous arrays")
        return TracedArray(builder, context.make_array(kind)(context, builder, value))
    items = [_traced(context, builder, one, builder.extract_value(value, i)) for i, one in enumerate(kind)]
    return kind.instance_class(*items) if isinstance(kind, types.BaseNamedTuple) else items
