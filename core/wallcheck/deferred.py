"""Parts of a report that a study never looks at are worked only when someone does."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any, ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")

if TYPE_CHECKING:

    def later(make: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        """What to give one of the `lazy` fields of a class in place of its value."""

else:
    later = partial


def lazy(*names: str) -> Callable[[type[T]], type[T]]:
    """Let these fields of a frozen attrs class without slots be given `later`. A reader sees only their values."""

    def reader(name: str) -> property:
        def read(instance: Any) -> Any:
            value = instance.__dict__[name]
            if type(value) is partial:
                value = instance.__dict__[name] = value()
            return value

        return property(read)

    def state(instance: Any) -> dict[str, Any]:
        return {name: getattr(instance, name) for name in list(instance.__dict__)}

    def decorate(cls: type[T]) -> type[T]:
        for name, member in (*((name, reader(name)) for name in names), ("__getstate__", state)):
            setattr(cls, name, member)
        return cls

    return decorate
