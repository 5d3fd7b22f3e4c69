"""Evaluates a JSON list of {text, at} from standard input with the real SymPy. value.ts has the form of a value."""
import json
import math
import signal
import sys

import sympy

CPU_SECONDS_EACH = 10


class OutOfTime(BaseException):
    """Not an Exception, since SymPy catches those and goes on."""


def give_up(*_):
    raise OutOfTime(f"no value in {CPU_SECONDS_EACH} s")


def plain_number(value):
    if value is sympy.zoo:
        return "zoo"
    number = complex(value)
    if math.isinf(number.imag):
        return "zoo"
    if math.isnan(number.real) or math.isnan(number.imag):
        return "NaN"
    if number.imag != 0:
        return "zoo" if math.isinf(number.real) else {"re": number.real, "im": number.imag}
    return json.dumps(number.real) if math.isinf(number.real) else number.real


def plain(value):
    if isinstance(value, (bool, sympy.logic.boolalg.BooleanAtom)):
        return bool(value)
    if isinstance(value, sympy.MatrixExpr):
        value = value.as_explicit()
    if isinstance(value, (sympy.MatrixBase, sympy.NDimArray)):
        value = value.tolist()
    if isinstance(value, (list, tuple, sympy.Tuple)) or isinstance(value, sympy.Range) and value.is_finite_set:
        return [plain(item) for item in value]
    if isinstance(value, (set, sympy.Set)) and getattr(value, "is_finite_set", True):
        return {"set": [plain(item) for item in value]}
    try:
        return plain_number(value.evalf(20) if isinstance(value, sympy.Expr) else value)
    except TypeError:
        raise TypeError(f"{value} is not a value") from None


def at_point(value, point):
    if isinstance(value, (list, tuple)):
        return [at_point(item, point) for item in value]
    if not hasattr(value, "subs"):
        return value
    # The point is real, and SymPy integrates an absolute value only by a real symbol.
    if isinstance(value, sympy.Integral) and value.has(sympy.Abs):
        reals = {symbol: sympy.Dummy(real=True) for symbol in point}
        value = value.xreplace(reals).doit().xreplace({real: symbol for symbol, real in reals.items()})
    # A derivative or a limit is taken before its variable gets a value.
    if value.has(sympy.Derivative, sympy.Limit):
        value = value.doit()
    value = value.subs(point)
    return value.doit() if hasattr(value, "doit") else value


def answer(text, at):
    """The variables get their values only after sympify, so a name that it takes for its own stays wrong."""
    signal.setitimer(signal.ITIMER_VIRTUAL, CPU_SECONDS_EACH)
    try:
        point = {sympy.Symbol(name): sympy.sympify(number) for name, number in at.items()}
        return {"value": plain(at_point(sympy.sympify(text), point))}
    except (Exception, OutOfTime) as error:
        return {"error": f"{type(error).__name__}: {error}"[:200]}
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


signal.signal(signal.SIGVTALRM, give_up)
json.dump([answer(**question) for question in json.load(sys.stdin)], sys.stdout)
