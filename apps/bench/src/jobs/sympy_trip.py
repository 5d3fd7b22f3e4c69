"""Reports the cost of one way to send SymPy's objects.

Usage: python sympy_trip.py CORPUS METHOD bytes|warm|cold

"warm" times the second trip of each expression, when SymPy's cache holds its parts. "cold" clears that cache before
each half of a trip, as in two processes that have never seen it.
"""

import json
import pickle
import sys
import time
import warnings
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[4] / "bindings/python/src"))

import mathbus  # noqa: E402
import sympy  # noqa: E402
from mathbus.sympy import from_term, to_term  # noqa: E402
from sympy.core.cache import clear_cache  # noqa: E402
from turns import report, take_turn  # noqa: E402

ROUNDS = 5
# A shared machine changes speed within one cold round, so a round is cut into turns of this many trips.
COLD_TURN = 40
METHODS = {
    "mathbus": (lambda value: mathbus.encode(to_term(value)), lambda data: from_term(mathbus.decode(data))),
    "srepr": (lambda value: sympy.srepr(value).encode(), lambda data: sympy.sympify(data.decode())),
    "pickle": (pickle.dumps, pickle.loads),
}


def expressions(path):
    """Those that every method gives back."""
    for row in map(json.loads, path.read_text("utf-8").splitlines()):
        try:
            value = sympy.sympify(row["input"], {name: sympy.Symbol(name) for name in row.get("at", {})})
            if all(read(write(value)) == value for write, read in METHODS.values()):
                yield value
        except Exception:
            continue


def milliseconds(values, write, read, is_cold):
    """The processor time of a trip for each."""
    total = 0
    for index, value in enumerate(values):
        if index == 0 or (is_cold and index % COLD_TURN == 0):
            take_turn()
        if not is_cold:
            read(write(value))
        for step in (write, read):
            if is_cold:
                clear_cache()
            start = time.thread_time_ns()
            value = step(value)
            total += time.thread_time_ns() - start
    return total / 1e6


corpus, method, measure = sys.argv[1:]
warnings.simplefilter("ignore")
values = list(expressions(Path(corpus, "functions/sympy.jsonl")))
write, read = METHODS[method]
if measure == "bytes":
    cost = sum(len(write(value)) for value in values)
else:
    cost = sum(milliseconds(values, write, read, measure == "cold") for _ in range(ROUNDS)) / ROUNDS
report({"cost": cost, **({"remark": f"{len(values)} expressions"} if method == "mathbus" else {})})
