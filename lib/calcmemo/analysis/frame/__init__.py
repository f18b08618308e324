"""A linear-elastic space frame: static, second-order, modal and spectral analysis.

    structure = Structure(Frame(joints, members, supports, diaphragms))
    results = analyse(structure, cases, combinations)
    modes = vibrate(structure, lumped_masses(structure, cases, {"D": 1, "L": 0.25}))
    response = respond(modes, spectrum, "X", eccentricity=0.05)

Everything is in SI floats, with Z up. `model` states the axes, and `Forces` the signs.
"""

from calcmemo.analysis.frame.applied import Cases
from calcmemo.analysis.frame.errors import Unstable
from calcmemo.analysis.frame.loading import (
    Combination,
    FloorLoad,
    JointLoad,
    Load,
    LoadCase,
    PointLoad,
    TemperatureLoad,
    UniformLoad,
)
from calcmemo.analysis.frame.modal import Modes, lumped_masses, vibrate
from calcmemo.analysis.frame.model import (
    DIRECTIONS,
    FIXED,
    HINGE,
    PINNED,
    Diaphragm,
    Factors,
    Frame,
    Joint,
    Member,
    Properties,
    Support,
)
from calcmemo.analysis.frame.results import Equilibrium, Forces, Progress, Results
from calcmemo.analysis.frame.spectrum import Response, respond
from calcmemo.analysis.frame.static import analyse
from calcmemo.analysis.frame.structure import Structure

__all__ = [
    "DIRECTIONS",
    "FIXED",
    "HINGE",
    "PINNED",
    "Cases",
    "Combination",
    "Diaphragm",
    "Equilibrium",
    "Factors",
    "FloorLoad",
    "Forces",
    "Frame",
    "Joint",
    "JointLoad",
    "Load",
    "LoadCase",
    "Member",
    "Modes",
    "PointLoad",
    "Progress",
    "Properties",
    "Response",
    "Results",
    "Structure",
    "Support",
    "TemperatureLoad",
    "UniformLoad",
    "Unstable",
    "analyse",
    "lumped_masses",
    "respond",
    "vibrate",
]
