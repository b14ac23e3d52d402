"""Units as people type them: `atm`, `km/s`, `kg/m3`, `J/kg K`, `°C`, `KPA`."""

import re
import unicodedata
from functools import cache
from typing import Any

import cantera as ct

from .._calls.checks import Array

_FACTOR = re.compile(r"([^\W\d_]+(?:_[a-zA-Z]+)*|%)(?:\^?([+-]?\d))?")
_COMMON = (
    "K kK eV Pa hPa kPa GPa bar kbar atm torr psi mmHg inHg J kJ MJ GJ cal kcal erg Btu "
    "mol kmol kg g lb slug m cm mm km ft s L W kW MW N deg rad kelvin pascal"
)
_ANY_CASE = {name.lower(): name for name in _COMMON.split()}
_SPELLINGS = {
    "MPA": "MPa",
    "Mpa": "MPa",
    "psia": "psi",
    "lbm": "lb",
    "cc": "cm^3",
    "sec": "s",
    "mTorr": "mtorr",
}
_TEMPERATURES = {"c": "degC", "f": "degF", "r": "degR", "k": "K"}
_TEMPERATURES |= {"celsius": "degC", "fahrenheit": "degF", "rankine": "degR"}
# Plain text loses a raised minus, as in "kg m3" or "Nm2". This is tried only where nothing else fits.
_SLASH_LOST = re.compile(r"^(kg|g|N|kN|J|kJ|MJ|W|kW|MW|km|m) ?(m|cm|kg|s)\^?-?([1-3])$", re.I)
# A program's names for its columns have no slash at all, as in "velocity_km_s", "rho_kg_per_m3" or "v_mps".
_RUN_TOGETHER = {"ms": "m/s", "mps": "m/s", "kms": "km/s", "kmps": "km/s", "kps": "km/s", "fps": "ft/s"}
# pint takes half a second to load, so the usual units do without it: each one's SI unit, scale and offset.
_USUAL = {
    "atm": ("Pa", ct.one_atm, 0.0),
    "bar": ("Pa", 1e5, 0.0),
    "mbar": ("Pa", 1e2, 0.0),
    "kg/m3": ("kg/m^3", 1.0, 0.0),
    **dict.fromkeys(("°C", "degC", "C"), ("K", 1.0, 273.15)),
    **{f"k{unit}": (unit, 1e3, 0.0) for unit in ("Pa", "m", "m/s", "J/kg")},
    **{f"M{unit}": (unit, 1e6, 0.0) for unit in ("Pa", "J/kg")},
}
_BRACKETED = re.compile(r"([^(\[{]*?)[\s,_/]*[(\[{](.*)[)\]}]")


class WrongKind(ValueError):
    """A real unit, but of another quantity."""


def split_heading(heading: str) -> tuple[str, str]:
    """The name and the unit of `cp [J/mol/K]` or `p (atm)`; the unit is "" if there are no brackets."""
    match = _BRACKETED.fullmatch(heading.strip()) if len(heading) <= 80 else None
    return (match[1], match[2].strip()) if match else (heading.strip(), "")


def convert(values: Array, unit: str, to: str, *, difference: bool = False) -> Array:
    """Values in `unit`, as a user wrote it, in the unit `to`. A `difference` of 1 °C is 1 K."""
    if unit.strip() in (to, "") or (not to and unit.strip() in ("-", "1")):
        return values
    base, scale, offset = _USUAL.get(unit.strip(), (None, 1.0, 0.0))
    if base != to:
        scale, offset = _conversion(unit.strip(), to)
    return values * scale + (0 if difference else offset)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@cache
def _conversion(unit: str, to: str) -> tuple[float, float]:
    import pint

    registry, wrong_kind = _registry(), False
    mended = _RUN_TOGETHER.get(unit.lower()) or re.sub(
        r"(?i)_(per_)?", "/", _SLASH_LOST.sub(r"\1/\2\3", unit)
    )
    for written, any_case in ((unit, False), (unit, True), (mended, True)):
        try:
            source = registry.parse_units(_expression(written, any_case, temperature="K" in to))
            if to == "K" and source == registry.eV:
                source = registry.parse_units("eV/boltzmann_constant")
            zero, one = registry.Quantity(0.0, source), registry.Quantity(1.0, source)
            return float((one - zero).m_as(to)), float(zero.m_as(to))
        except pint.DimensionalityError:
            wrong_kind = True
        except (pint.PintError, ValueError, ArithmeticError):
            continue
    if wrong_kind:
        raise WrongKind(f'the unit "{unit}" cannot be converted to {to or "a plain number"}')
    raise ValueError(f'unknown unit "{unit[:40]}"; write one like {to or "%"}, minding the letter case')


def _expression(unit: str, any_case: bool, *, temperature: bool) -> str:
    """The unit in pint's syntax. All that follows a slash divides, as in `J/kg K`."""
    text = unicodedata.normalize("NFKC", unit.replace("º", "°")).replace("\u2212", "-").replace("**", "^")
    text = re.sub(r"(?i)(°|\bdeg(?:rees?)?)[ _]?(?=[cfrk]\b|celsius)", "", text).replace("°", "deg")
    if len(text) > 40 or _FACTOR.sub("", text).strip(" */.·-()"):
        raise ValueError(unit)
    factors = []
    for position, part in enumerate(text.split("/")):
        for written, power in _FACTOR.findall(part):
            name = _SPELLINGS.get(written) or _SPELLINGS.get(written.lower(), written)
            if any_case:
                name = _ANY_CASE.get(name.lower(), name)
            if temperature:
                name = _TEMPERATURES.get(name.lower(), name)
            factors.append(f"({name})**{int(power or 1) * (-1 if position else 1)}")
    if not factors:
        raise ValueError(unit)
    return "*".join(factors)
