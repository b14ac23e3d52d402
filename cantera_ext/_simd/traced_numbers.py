"""Numbers that write down, as LLVM code, whatever Python does with them."""

from collections.abc import Callable
from typing import Any

from llvmlite import ir

from .lanes import llvm_function
from .target import WIDTH

LANES = WIDTH // 2  # half and twice as many both measured a tenth slower
_VECTOR = ir.VectorType(ir.DoubleType(), LANES)


def vector_of(x: Any) -> Any:
    return x.vector if isinstance(x, Traced) else _VECTOR([float(x)] * LANES)


def _arithmetic(name: str, mirrored: bool = False) -> Callable[..., Any]:
    def operate(self: "Traced", other: Any) -> Any:
        operands, zero = [self.vector, vector_of(other)], vector_of(0)
        if name == "fmul" and zero in operands:  # an empty sum, or a step's way to write zero
            return Traced(self.builder, zero)
        emit = getattr(self.builder, name)
        return Traced(self.builder, emit(*operands[:: -1 if mirrored else 1], flags=("contract", "nsz")))

    return operate


def _instruction(name: str, *first: str) -> Callable[..., Any]:
    return lambda self, *others: Traced(
        self.builder, getattr(self.builder, name)(*first, self.vector, *map(vector_of, others))
    )


class Traced:
    """A number or a mask, for LANES states."""

    __array_ufunc__ = None  # so that numpy's numbers leave the arithmetic to it

    def __init__(self, builder: Any, vector: Any) -> None:
        self.builder, self.vector = builder, vector

    __add__ = __radd__ = _arithmetic("fadd")
    __mul__ = __rmul__ = _arithmetic("fmul")
    __sub__, __rsub__ = _arithmetic("fsub"), _arithmetic("fsub", mirrored=True)
    __truediv__, __rtruediv__ = _arithmetic("fdiv"), _arithmetic("fdiv", mirrored=True)
    __lt__, __le__, __gt__, __ge__ = (_instruction("fcmp_ordered", sign) for sign in ("<", "<=", ">", ">="))
    __and__, __or__, __invert__, __neg__ = map(_instruction, ("and_", "or_", "not_", "fneg"))

    def __abs__(self) -> "Traced":
        return Traced(self.builder, llvm_function("fabs")(self.builder, self.vector))

    def __bool__(self) -> bool:
        raise TypeError("a traced step cannot branch on its numbers")
