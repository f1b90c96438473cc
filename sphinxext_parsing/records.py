"""The little that we need of `dataclasses`.

Importing that module and making its classes takes longer than all the rest of an `analyze`.
"""

from collections.abc import Callable
from operator import attrgetter
from typing import Any, NamedTuple, TypeVar, dataclass_transform, overload

Record = TypeVar("Record")

_MISSING: Any = object()


class _Field(NamedTuple):
    default: Any = _MISSING
    factory: Callable[[], Any] | None = None
    compare: bool = True


def field(
    *, default: Any = _MISSING, factory: Callable[[], Any] | None = None, compare: bool = True
) -> Any:
    return _Field(default, factory, compare)


def fields(kind: type) -> dict[str, Any]:
    """Each field's name and default."""
    return {name: each.default for name, each in vars(kind)["_fields_"].items()}


def replace(old: Record, /, **changes: Any) -> Record:
    return type(old)(**{name: getattr(old, name) for name in fields(type(old))} | changes)


@overload
def record(kind: type[Record], /) -> type[Record]: ...
@overload
def record(*, eq: bool = True, frozen: bool = True) -> Callable[[type[Record]], type[Record]]: ...
@dataclass_transform(field_specifiers=(field,), frozen_default=True)
def record(kind: Any = None, /, *, eq: bool = True, frozen: bool = True) -> Any:
    """A class made of its annotated fields. With `eq=False`, each instance is only itself."""
    return _made(kind, eq, frozen) if kind else lambda kind: _made(kind, eq, frozen)


def _made(kind: Any, eq: bool, frozen: bool) -> Any:
    own = {name: vars(kind).get(name, _MISSING) for name in kind.__annotations__}
    specs = {name: each if isinstance(each, _Field) else _Field(each) for name, each in own.items()}
    kind._fields_ = specs = getattr(kind, "_fields_", {}) | specs
    kind.__match_args__ = tuple(specs)  # type: ignore[misc]

    def first_use(self: object, /, *values: object, **named: object) -> None:
        kind.__init__ = _initialiser(specs)
        kind.__init__(self, *values, **named)

    kind.__init__ = first_use
    if frozen:
        kind.__setattr__ = _refuse
    if eq:
        key = attrgetter("__class__", *(name for name in specs if specs[name].compare))
        kind.__eq__ = lambda self, other: type(other) is type(self) and key(self) == key(other)
        kind.__hash__ = lambda self: hash(key(self))
        kind.__repr__ = vars(kind).get("__repr__", _show)
    return kind


def _initialiser(specs: dict[str, _Field]) -> Any:
    """It is compiled, since a parser makes records by the hundred thousand."""
    parameters, values = ["self"], []
    for name, spec in specs.items():
        is_required = spec.default is _MISSING and not spec.factory
        parameters.append(name if is_required else f"{name}=_specs[{name!r}].default")
        made = f"_specs[{name!r}].factory() if {name} is _MISSING else " if spec.factory else ""
        values.append(f"{name}={made}{name}")
    source = f"lambda {', '.join(parameters)}: self.__dict__.update({', '.join(values)})"
    return eval(source, {"_specs": specs, "_MISSING": _MISSING})


def _refuse(self: object, name: str, _value: object) -> None:
    raise AttributeError(f"{type(self).__name__}.{name} cannot be changed")


def _show(self: object) -> str:
    values = (f"{name}={getattr(self, name)!r}" for name in fields(type(self)))
    return f"{type(self).__name__}({', '.join(values)})"
