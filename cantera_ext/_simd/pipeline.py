"""numba's compiler, changed so that kernels compile sooner."""

import functools
import gc
from collections.abc import Iterator
from contextlib import contextmanager
from types import SimpleNamespace
from typing import Any

from llvmlite import binding
from numba.core import codegen, compiler, compiler_machinery, typed_passes, types, untyped_passes

from .lowering import CompactLower

# For `with`, closures and the fusing of array expressions, which kernels do without
_UNUSED = (untyped_passes.WithLifting, untyped_passes.InlineClosureLikes, typed_passes.NopythonRewrites)
_RESOLVE_CALL = types.BaseFunction.get_call_type


class _KernelLibrary(codegen.JITCodeLibrary):  # type: ignore[misc]
    """Optimizes once, when all steps are linked in. numba would do it three times."""

    def _optimize_functions(self, module: Any) -> None:
        module.data_layout, tidy = self._codegen._data_layout, binding.create_new_module_pass_manager()
        tidy.add_sroa_pass()
        tidy.add_simplify_cfg_pass()
        tidy.run(module, self._codegen._pass_builder())

    def _optimize_final_module(self) -> None:
        for function in self._final_module.functions:
            if function.linkage == binding.Linkage.linkonce_odr and function.name.startswith("_ZN"):
                function.linkage = "internal"  # so that a step loses what this kernel never asks of it
        passes, builder = self._codegen._module_pass_manager()
        passes.run(self._final_module, builder)


class _StepLibrary(_KernelLibrary):
    """A step only ever runs inside a kernel, so it is optimized and made machine code there alone."""

    codegen = SimpleNamespace(set_env=lambda *_: None)

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True

    def get_pointer_to_function(self, name: str) -> int:
        self._ensure_finalized()
        return 0


class _CompactLowering(typed_passes.NativeLowering):  # type: ignore[misc]
    _name = "cantera_ext_lowering"
    lowering_class = CompactLower

    def run_pass(self, state: Any) -> Any:
        kind = _StepLibrary if state.flags.no_cpython_wrapper else _KernelLibrary
        state.library = kind(state.targetctx.codegen(), state.func_id.func_qualname)
        state.library.enable_object_caching()
        return super().run_pass(state)


class CompactCompiler(compiler.Compiler):  # type: ignore[misc]
    def define_pipelines(self) -> Any:
        pipelines, swap = super().define_pipelines(), {typed_passes.NativeLowering: _CompactLowering}
        # Legalizing marks where each variable dies, which only counted references need.
        unused = _UNUSED if self.state.flags.nrt else (*_UNUSED, typed_passes.IRLegalization)
        for pipeline in pipelines:
            kept = [(stage, label) for stage, label in pipeline.passes if stage not in unused]
            pipeline.passes = [(swap.get(stage, stage), label) for stage, label in kept]
            pipeline.finalize()
        return pipelines

    def compile_extra(self, function: Any) -> Any:
        if self.state.flags.no_cpython_wrapper:  # a step, whose kernel has seen to both
            return super().compile_extra(function)
        with _without_collecting(), _remembering_calls():
            return super().compile_extra(function)


@contextmanager
def _without_collecting() -> Iterator[None]:
    """The garbage collector would take a tenth of the time and free next to nothing."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@contextmanager
def _remembering_calls() -> Iterator[None]:
    """numba tries every form of `+` again at each `+`. Its lock keeps other compilations out meanwhile."""

    @functools.cache  # by identity too, since numba notes its choice on the object
    def remembered(function: Any, identity: int, context: Any, kinds: tuple[Any, ...]) -> Any:
        return _RESOLVE_CALL(function, context, kinds, {})

    def resolve(function: Any, context: Any, kinds: Any, named: Any) -> Any:
        if named:
            return _RESOLVE_CALL(function, context, kinds, named)
        return remembered(function, id(function), context, tuple(kinds))

    before, types.BaseFunction.get_call_type = types.BaseFunction.get_call_type, resolve
    try:
        yield
    finally:
        types.BaseFunction.get_call_type = before


compiler_machinery.register_pass(mutates_CFG=True, analysis_only=False)(_CompactLowering)
