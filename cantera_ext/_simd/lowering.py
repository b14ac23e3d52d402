"""Writes less LLVM code than numba does for the commonest operations. Each later stage pays by the line."""

import operator
from typing import Any

from numba import types
from numba.core import cgutils, ir, lowering

_SIZES = {"shape": "shape", "size": "nitems"}  # an array's attributes, and the members that hold them


def _is_element(array: Any, index: Any) -> bool:
    indices = index if isinstance(index, types.BaseTuple) else [index]
    return (
        isinstance(array, types.Array)
        and array.layout == "C"
        and isinstance(array.dtype, types.Number)
        and len(indices) == array.ndim
        and all(isinstance(one, types.Integer) for one in indices)
    )


class CompactLower(lowering.Lower):  # type: ignore[misc]
    def pre_lower(self) -> None:
        """Inlining steps and unrolling their short loops would double the time to compile."""
        super().pre_lower()
        self.function.attributes.add("optsize")
        if "alwaysinline" not in self.function.attributes:
            self.function.attributes.add("noinline")

    def alloca_lltype(self, name: str, kind: Any, datamodel: Any = None) -> Any:
        """Without the size that only a debugger needs."""
        return cgutils.alloca_once(self.builder, kind)

    def lower_binop(self, result: Any, expression: Any, symbol: Any) -> Any:
        """Only a power has a special form for a constant, which numba would seek three times over."""
        if symbol in (operator.pow, operator.ipow):
            return super().lower_binop(result, expression, symbol)
        signature, typing = self.fndesc.calltypes[expression], self.context.typing_context
        operands = list(map(self._cast_var, (expression.lhs, expression.rhs), signature.args))
        function = typing.resolve_value_type(symbol)
        emit = self.context.get_function(function, function.get_call_type(typing, signature.args, {}))
        return self.context.cast(self.builder, emit(self.builder, operands), signature.return_type, result)

    def lower_expr(self, result: Any, expression: Any) -> Any:
        is_size = expression.op == "getattr" and expression.attr in _SIZES
        if is_size and isinstance(self.typeof(expression.value.name), types.Array):
            return self._member(expression.value, _SIZES[expression.attr])
        return super().lower_expr(result, expression)

    def lower_getitem(self, result: Any, expression: Any, array: Any, index: Any, signature: Any) -> Any:
        if not _is_element(self.typeof(array.name), self.typeof(index.name)):
            return super().lower_getitem(result, expression, array, index, signature)
        value = self.builder.load(self._element(array, index))
        return self.context.cast(self.builder, value, signature.return_type, result)

    def lower_setitem(self, array: Any, index: Any, value: Any, signature: Any) -> Any:
        if not _is_element(kind := self.typeof(array.name), self.typeof(index.name)):
            return super().lower_setitem(array, index, value, signature)
        return self.builder.store(self._cast_var(value, kind.dtype), self._element(array, index))

    def _member(self, array: ir.Var, name: str) -> Any:
        model = self.context.data_model_manager[self.typeof(array.name)]
        return self.builder.extract_value(self.loadvar(array.name), model.get_field_position(name))

    def _element(self, array: ir.Var, index: ir.Var) -> Any:
        """A pointer to it. As in Python, a negative index counts from the end."""
        builder, kind, value = self.builder, self.typeof(index.name), self.loadvar(index.name)
        is_tuple, shape, place = isinstance(kind, types.BaseTuple), self._member(array, "shape"), None
        for axis, one in enumerate(kind if is_tuple else [kind]):
            i = builder.extract_value(value, axis) if is_tuple else value
            i, size = self.context.cast(builder, i, one, types.intp), builder.extract_value(shape, axis)
            if one.signed:
                i = builder.select(builder.icmp_signed("<", i, i.type(0)), builder.add(i, size), i)
            place = i if place is None else builder.add(builder.mul(place, size), i)
        return builder.gep(self._member(array, "data"), [place])
