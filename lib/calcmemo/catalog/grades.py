"""ASTM structural steels: specified minimum stresses in ksi, and R_y of AISC 341-16 Table A3.1."""

from typing import NamedTuple


class Grade(NamedTuple):
    """A tube's stresses are those of the round one; `rectangular_F_y` is for the other.
    One of `full_wall` is designed with its nominal thickness.

    `thick` lists (thickness in inches, F_y, F_u) for plates and bars over that thickness.
    """

    F_y: float
    F_u: float
    R_y: float | None = None
    plate_R_y: float | None = None
    tube: bool = False
    rectangular_F_y: float | None = None
    full_wall: bool = False
    thick: tuple[tuple[float, float, float], ...] = ()


GRADES = {
    "A36": Grade(36, 58, 1.5, 1.3, thick=((8, 32, 58),)),
    "A992": Grade(50, 65, 1.1),
    "A572-42": Grade(42, 60, None, 1.3),
    "A572-50": Grade(50, 65, 1.1, 1.1),
    "A572-55": Grade(55, 70, 1.1, 1.1),
    "A572-60": Grade(60, 75),
    "A572-65": Grade(65, 80),
    "A529-50": Grade(50, 65, 1.2),
    "A529-55": Grade(55, 70, 1.1),
    "A588": Grade(50, 70, 1.1, 1.1, thick=((4, 46, 67), (5, 42, 63))),
    "A913-50": Grade(50, 65, 1.1),
    "A913-60": Grade(60, 75, 1.1),
    "A913-65": Grade(65, 80, 1.1),
    "A913-70": Grade(70, 90, 1.1),
    # A500 as it stood in 2016; later editions raise round tubes to the rectangular values.
    "A500-A": Grade(33, 45, tube=True, rectangular_F_y=39),
    "A500-B": Grade(42, 58, 1.4, tube=True, rectangular_F_y=46),
    "A500-C": Grade(46, 62, 1.3, tube=True, rectangular_F_y=50),
    "A501-A": Grade(36, 58, 1.4, tube=True),
    "A53-B": Grade(35, 60, 1.6, tube=True),
    "A1085": Grade(50, 65, 1.25, tube=True, full_wall=True),
}
# AISC 360 admits a single grade of these, so it may be left unsaid.
ALIASES = {"A53": "A53-B", "A1085-A": "A1085", "A992-50": "A992", "A588-50": "A588"}
