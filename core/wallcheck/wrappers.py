"""Wrappers with the very arguments of the function that they wrap.

A check makes about a thousand calls through `formula` and `once`. Passing them on as `*args` would cost more than most
of the work, so each wrapper is compiled from a template, as attrs and dataclasses do for their methods.
"""

import inspect
from collections.abc import Callable
from functools import cache, update_wrapper
from types import CodeType, FunctionType
from typing import Any


@cache
def _compiled(template: str, count: int, keywords: tuple[str, ...]) -> CodeType:
    names = [f"_{number}" for number in range(count + len(keywords))]
    by_keyword = [f"{keyword}={name}" for keyword, name in zip(keywords, names[count:], strict=True)]
    text = template.format(
        all="".join(f"{name}, " for name in names),
        rest="".join(f", {name}" for name in names[1:]),
        call=f"function({', '.join(names[:count] + by_keyword)})",
    )
    scope: dict[str, Any] = {}
    exec(compile(text, "<wrapper>", "exec"), scope)
    code: CodeType = scope["wrapper"].__code__
    return code.replace(co_argcount=count, co_kwonlyargcount=len(keywords))


def wrap(function: Callable[..., Any], template: str, **scope: object) -> Any:
    """The `wrapper` that a template defines, which sees `function` and the `scope`.

    For three arguments, `{all}` stands for "_0, _1, _2, ", `{rest}` for ", _1, _2", and `{call}` passes them on.
    """
    inner = inspect.unwrap(function)
    own = inner.__code__
    if own.co_flags & (inspect.CO_VARARGS | inspect.CO_VARKEYWORDS):
        raise TypeError(f"{inner.__name__} must name each of its arguments, with no *args or **kwargs")
    arguments = own.co_varnames[: own.co_argcount + own.co_kwonlyargcount]
    code = _compiled(template, own.co_argcount, arguments[own.co_argcount :])
    names = (*arguments, *(f".{name}" for name in code.co_varnames[len(arguments) :]))
    code = code.replace(co_varnames=names, co_name=own.co_name, co_qualname=own.co_qualname)
    wrapper = FunctionType(code, {"function": function, **scope}, argdefs=inner.__defaults__)
    wrapper.__kwdefaults__ = inner.__kwdefaults__
    return update_wrapper(wrapper, function)
