"""`formula` and `once` take arguments just as the functions that they wrap do."""

import inspect
from types import SimpleNamespace

import pytest

from wallcheck.formula import trace
from wallcheck.plugin import formula, once
from wallcheck.units import Factor, Length


@formula("y")
def scaled(value: Length, steps: Factor = 2.0, *, function: Length = 1.0) -> Length:
    """A length whose arguments are named as a wrapper's own variables are."""
    return value * steps + function


@pytest.mark.parametrize(
    ("args", "kwargs", "terms", "expected"),
    [
        ((3.0,), {}, [3, 2, 1], 7),
        ((3.0, 5.0), {"function": 4.0}, [3, 5, 4], 19),
        ((), {"function": 0.5, "steps": 10.0, "value": 2.0}, [2, 10, 0.5], 20.5),
    ],
)
def test_a_formula_takes_keywords_and_defaults_and_prints_them_in_order(args, kwargs, terms, expected):
    assert scaled(*args, **kwargs) == expected
    with trace() as steps:
        scaled(*args, **kwargs)
    assert [(term.name, term.value) for term in steps[0].terms] == list(
        zip(inspect.signature(scaled).parameters, terms, strict=True)
    )
    assert steps[0].value == expected


def test_a_wrong_call_names_the_formula_and_its_argument():
    with pytest.raises(TypeError, match=r"scaled\(\) missing .* 'value'"):
        scaled()
    with pytest.raises(TypeError, match="positional"):
        scaled(1.0, 2.0, 3.0)


def test_once_works_each_owner_and_argument_once_however_it_is_passed_and_again_in_a_trace():
    calls = []

    class Owner:
        def __init__(self):
            self.memo = {}

    @once
    def nothing(owner, size=1):
        calls.append(size)

    first, second = Owner(), Owner()
    for _ in range(2):
        nothing(first), nothing(first, 1), nothing(first, size=2), nothing(second, 2)
    assert calls == [1, 2, 2]
    with trace():
        nothing(first), nothing(first), nothing(second)
    assert calls == [1, 2, 2, 1, 1]


def test_two_functions_do_not_share_an_answer():
    owner = SimpleNamespace(memo={})
    double, treble = once(lambda owner, x: 2 * x), once(lambda owner, x: 3 * x)
    assert (double(owner, 5), treble(owner, 5)) == (10, 15)


def test_unnamed_arguments_are_refused_when_the_function_is_defined():
    with pytest.raises(TypeError, match="must name each of its arguments"):
        once(lambda owner, *sizes: sum(sizes))
