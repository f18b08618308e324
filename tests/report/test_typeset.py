import re

import pytest

from calcmemo.core.citation import MECHANICS
from calcmemo.core.display import Display
from calcmemo.core.formula import Equation, Formula, FormulaError
from calcmemo.core.functions import FUNCTIONS
from calcmemo.core.kinds import Force, Length, Pressure, Ratio, Speed, Stress, as_kind
from calcmemo.core.results import Topic
from calcmemo.core.term import Constant
from calcmemo.core.text import Text
from calcmemo.core.units import si
from calcmemo.core.written import WrittenSheet
from calcmemo.report.typeset import template as templates
from calcmemo.report.typeset.equations import typeset_branch, typeset_step
from calcmemo.report.typeset.layout import LINE
from calcmemo.report.typeset.symbols import symbol

WORDS = Text("words", "palabras")
POINT = Display("en", "si", ".")


def written(source, result=Ratio, units=None, **operands):
    """The step `x = source`, with each operand an (SI value, kind) or a Constant."""
    sheet = WrittenSheet()
    function = eval(
        f"lambda {', '.join(operands)}: {source}", {**FUNCTIONS, "pi": 3.141592653589793}
    )
    equation = Equation(function, units or {}, source)
    values = {
        name: sheet.given(name, *value, WORDS, MECHANICS) if isinstance(value, tuple) else value
        for name, value in operands.items()
    }
    Formula(equation, "x", MECHANICS, WORDS, as_kind(result))(sheet, **values)
    return sheet.workings.records[-1]


def plain(typeset):
    """The LaTeX with its wrappers and spacing taken out."""
    latex = "".join(box.latex for line in typeset.lines for box in line)
    latex = re.sub(r"\\text(?:bf)?\{(.*?)\}", r"\1", latex).replace(r"\cdot", "·")
    return re.sub(r"\\left|\\right|\\,| ", "", latex)


@pytest.mark.parametrize(
    ("source", "operands", "expected"),
    [
        ("a - b", {"a": 2, "b": -3}, "x=a-b=2-(−3)=5"),
        ("a - (b - a)", {"a": 2, "b": 3}, "x=a-(b-a)=2-(3-2)=1"),
        ("a**2", {"a": -3}, "x=a^{2}=(−3)^{2}=9"),
        ("-a**2", {"a": 3}, "x=-a^{2}=-3^{2}=−9"),
        ("pi**2 * a", {"a": 0.0002}, r"x=\pi^{2}a=\pi^{2}·0.0002=0.001974"),
        ("abs(a)", {"a": -2}, "x=|a|=|−2|=2"),
        ("a * b / 4", {"a": 2, "b": 3}, r"x=\frac{ab}{4}=\frac{2·3}{4}=1.5"),
        ("a * 2 * (b + 1)", {"a": 2, "b": 3}, "x=a·2(b+1)=2·2·(3+1)=16"),
        ("delta_def + 1", {"delta_def": 2}, r"x=\delta_{def}+1=2+1=3"),
        (
            "a / b / sqrt(b) * (a - 1)",
            {"a": 8, "b": 4},
            r"x=\frac{\frac{a}{b}}{\sqrt{b}}(a-1)=\frac{\frac{8}{4}}{\sqrt{4}}·(8-1)=7",
        ),
        ("a", {"a": 2}, "x=a=2"),
        ("a - b", {"a": 1.23456, "b": 1.23411}, "x=a-b=1.23456-1.23411=0.00045"),
        ("3 * a - b", {"a": 0.1, "b": 0.3}, "x=3a-b=3·0.1-0.3=0"),
    ],
)
def test_what_handcalcs_alone_prints_wrongly(source, operands, expected):
    step = written(source, **{name: (value, Ratio) for name, value in operands.items()})
    assert plain(typeset_step(step, POINT)) == expected


def test_a_value_with_a_unit_is_bracketed_under_a_power():
    step = written("b**2 * f", Force, b=(0.02, Length), f=(5e6, Stress))
    assert plain(typeset_step(step, POINT)) == "x=b^{2}f=(20mm)^{2}·5MPa=2kN"


def test_decimal_commas_separate_arguments_with_semicolons():
    step = written("minimum(a, 1.5)", a=(2.5, Ratio))
    assert plain(typeset_step(step, Display())).endswith("{min}(2,5;1,5)=1,5")


def test_an_empirical_coefficient_is_printed_converted():
    operands = {"k": Constant(2, "psi^0.5"), "f": (si(210, "kgf/cm2"), Stress)}
    step = written("k * sqrt(f)", Stress, **operands)
    expected = r"x=0,5303\sqrt{f}=(0,5303·\sqrt{210})kgf/cm²=7,685kgf/cm²"
    assert plain(typeset_step(step, Display())) == expected
    assert plain(typeset_step(step, Display("en", "us", "."))).startswith(
        r"x=2\sqrt{f}=(2·\sqrt{2987})psi"
    )


def test_an_equation_in_fixed_units_keeps_them_in_every_system():
    step = written(
        "0.005 * V**2", Pressure, {"V": "km/h", "return": "kgf/m2"}, V=(100 / 3.6, Speed)
    )
    typeset = typeset_step(step, POINT)
    assert plain(typeset) == "x=0.005V^{2}=(0.005·100^{2})kgf/m²=0.4903kPa"
    assert POINT.value(typeset.remark) == "V in km/h"


def test_a_long_equation_breaks_within_the_line():
    term = "E * a / (F * b)"
    source = f"a * sqrt({term} + sqrt(({term})**2 + 6.76 * (0.7 * F / E)**2 + ({term})**3))"
    sizes = {"a": (0.1234, Length), "b": (0.4321, Length), "E": (2e11, Stress), "F": (3e8, Stress)}
    lines = typeset_step(written(source, Length, **sizes), Display()).lines
    assert len(lines) > 3
    assert max(sum(box.width for box in line) for line in lines) <= LINE + 1.5


def test_a_near_miss_is_printed_with_the_digits_that_show_it():
    sheet = WrittenSheet()
    demand = sheet.given("P", 100002.0, Force, WORDS, MECHANICS)
    capacity = sheet.given("R", 100000.0, Force, WORDS, MECHANICS)
    sheet.rate(Topic("t", WORDS), demand, capacity, MECHANICS)
    sheet.branch(WORDS, MECHANICS, demand, "<=", capacity, WORDS, WORDS)
    step, branch = sheet.workings.records
    assert plain(typeset_step(step, POINT)) == r"\frac{P}{R}=\frac{100.002kN}{100kN}=1.00002>1"
    assert plain(typeset_branch(branch, POINT)) == "P=100.002kN>R=100kN"


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("phi_M_n", r"\phiM_{n}"),
        ("phi_c", r"\phi_{c}"),
        ("x_bar", r"\bar{x}"),
        ("f_c_prime", r"f_{c}^{\prime}"),
        ("A_s_min", r"A_{s,\text{min}}"),
    ],
)
def test_symbols(name, latex):
    assert symbol(name).latex.replace(" ", "") == latex


def test_a_damaged_cache_is_typeset_again(tmp_path, monkeypatch):
    monkeypatch.setenv("CALCMEMO_CACHE", str(tmp_path))
    fresh = templates.template.__wrapped__
    right = fresh("a * (b + c)")
    (stored,) = (tmp_path / "equations").iterdir()
    for damage in (b"", b"\xff\xfe", rb"<<xaa>> \cdot <<xab>> + <<xac>>"):
        stored.write_bytes(damage)
        assert fresh("a * (b + c)") == right
    monkeypatch.setattr(templates, "_handcalcs", lambda *_: "<<xaa>>")
    assert fresh("a * (b + c)") == right
    with pytest.raises(FormulaError):
        fresh("a - b")


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("k * a + b", "x=a+b=2+3=5"),
        ("b + a / k", "x=b+a=3+2=5"),
        ("(k * a)**2", "x=a^{2}=2^{2}=4"),
        ("k * (a + b) * a", "x=(a+b)a=(2+3)·2=10"),
        ("b - k * (a - b)", "x=b-(a-b)=3-(2-3)=4"),
        ("(k * (a + b))**2", "x=(a+b)^{2}=(2+3)^{2}=25"),
        ("k + a", "x=1+a=1+2=3"),
    ],
)
def test_a_nameless_factor_of_one_is_not_printed(source, expected):
    operands = {"k": Constant(1), "a": (2, Ratio), "b": (3, Ratio)}
    step = written(source, **{name: each for name, each in operands.items() if name in source})
    assert plain(typeset_step(step, POINT)) == expected


def test_a_fraction_within_another_keeps_its_size():
    step = written("a / (a + b / a)", a=(2, Ratio), b=(3, Ratio))
    assert "display(" in typeset_step(step, POINT).lines[0][0].typst
