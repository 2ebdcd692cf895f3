"""The conditions of --where, against Python's own reading of the same text."""

import pickle
import random

import pytest

from sage_tollhull._command.conditions import DEPTH_LIMIT, condition, value

SIZES = {("vertices", False): 7, ("hull-set", False): 3, ("hull-set", True): 2}


def holds(text):
    return value(pickle.loads(pickle.dumps(condition(text, False))), lambda *key: SIZES[key])


def number(rnd, depth):
    if depth == 0 or rnd.random() < 0.3:
        return rnd.choice(["order", "hull-number", "weakly-hull-number", "0", "2", "11"])
    form = rnd.choice(["{}+{}", "{}-{}", "{} - {}", "{}*{}", "({})", "-{}", "+{}"])
    return form.format(number(rnd, depth - 1), number(rnd, depth - 1))


def statement(rnd, depth):
    if depth == 0 or rnd.random() < 0.3:
        links = [
            rnd.choice(["<", " <= ", "==", "!=", ">=", " > "]) for _ in range(rnd.randint(1, 2))
        ]
        return number(rnd, 3) + "".join(link + number(rnd, 2) for link in links)
    form = rnd.choice(["{} and {}", "{} or {}", "not {}", "({})", "not({})"])
    return form.format(statement(rnd, depth - 1), statement(rnd, depth - 1))


def test_precedence_is_that_of_python():
    rnd = random.Random(1)
    outcomes = []
    for text in (statement(rnd, 4) for _ in range(1000)):
        python = text.replace("weakly-hull-number", "2").replace("hull-number", "3")
        outcomes.append(holds(text))
        assert outcomes[-1] == eval(python, {"order": 7}), text
    assert 300 < sum(outcomes) < 700


def test_long_and_deep_conditions():
    assert holds("+".join(["order"] * 5000) + "=35000") and not holds(" or ".join(["1>2"] * 5000))
    assert holds("(0>1 or 1>0 and " * DEPTH_LIMIT + "1>0" + ")" * DEPTH_LIMIT)
    for opening, closing in ("(", ")"), ("not ", ""), ("-", ""):
        with pytest.raises(ValueError, match="nested too deeply"):
            condition(opening * 10**5 + "1>0" + closing * 10**5, False)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("hull-number = 2 or 3", "comparison is needed beside 'or'"),
        ("not order", "comparison is needed"),
        ("order + 1", "comparison is needed for a test"),
        ("(order > 1) + 1 > 0", "number is needed"),
        ("(order > 1", "not closed"),
        ("order > 1)", "no opening bracket"),
        ("order >", "missing before the end"),
        ("order ** 2 > 1", r"missing before '\*'"),
        ("order > 1.5", "'.' is not supported"),
        ("2order > 1", "'order' is not supported"),
        ("hull-numbers > 1", "unknown column 'hull-numbers'"),
        ("order-girth > 1", "unknown column 'girth'"),
    ],
)
def test_a_slip_is_named(text, cause):
    with pytest.raises(ValueError, match=cause):
        condition(text, False)
