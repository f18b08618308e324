from types import SimpleNamespace

from calcmemo.core.sheet import Sheet
from tests.core.toy import COMPRESSION, SIZE, TOY


def test_what_is_judged_once_makes_no_row_govern():
    sheet, clause = Sheet(), TOY.clause("B1")

    def procedure(row):
        sheet.once(SIZE, lambda: sheet.require(SIZE, 2, ">=", 1, clause))
        sheet.rate(COMPRESSION, row.P, 10, clause)

    sheet.each(COMPRESSION, [SimpleNamespace(name=f"U{P}", P=P) for P in (1, 5)], procedure)
    assert sheet.governing_rows == {("compression", 1)}
    assert sheet.limit_states["size"].combination is None


def test_a_row_that_governs_stands_for_those_that_tie_with_it():
    sheet, clause = Sheet(), TOY.clause("B1")

    def procedure(row):
        sheet.require(SIZE, 2, ">=", 1, clause)
        sheet.rate(COMPRESSION, row.P, 10, clause)

    sheet.each(COMPRESSION, [SimpleNamespace(name=f"U{P}", P=P) for P in (1, 5, 2)], procedure)
    assert sheet.governing_rows == {("compression", 1)}
    assert sheet.limit_states["size"].combination == "U5"
