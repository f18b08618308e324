"""Static analysis, combination by combination."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import numpy as np

from calcmemo.analysis.frame.applied import Cases
from calcmemo.analysis.frame.balance import Balance
from calcmemo.analysis.frame.element import CHORD
from calcmemo.analysis.frame.loading import Combination, LoadCase
from calcmemo.analysis.frame.model import Floats
from calcmemo.analysis.frame.results import Equilibrium, Forces, Progress, Results
from calcmemo.analysis.frame.stations import Deflected, Diagrams, fixed_stations
from calcmemo.analysis.frame.structure import Structure

_THREADED_MEMBERS, _MOST_THREADS = 1000, 4


def analyse(
    structure: Structure,
    cases: Sequence[LoadCase] | Cases,
    combinations: Sequence[Combination],
    *,
    divisions: int = 8,
    deflections: bool = True,
    progress: Progress | None = None,
) -> Results:
    """Solves each combination whole, as slack braces and second-order effects do not add up.

    Raises Unstable if the structure buckles under one, and InputError for a load that is wrong.
    Several analyses of one structure may share their `Cases`. Without `deflections`, those along
    the members are NaN and their peaks are not among the stations.
    """
    if divisions < 2:
        raise ValueError("peaks are sought between stations: use two divisions or more")
    members, count = structure.members, len(combinations)
    loads = cases if isinstance(cases, Cases) else Cases(structure, cases)
    fixed = fixed_stations(len(members), divisions, loads.breaks)
    diagrams = Deflected if deflections else Diagrams
    along = np.full((9, count, len(members), fixed.shape[-1] + diagrams.PEAKS), np.nan)
    moved, reactions, joint_loads = np.empty((3, count, *structure.held.shape))
    slack = np.empty((count, len(members)), dtype=bool)
    sway, inner = np.zeros((count, 6)), np.zeros(count)

    def solve(row: int, combination: Combination) -> None:
        applied, alpha = loads.combine(combination), combination.alpha
        state = Balance(structure, combination, applied).solve()
        for position, values in enumerate(diagrams(members, applied, state).tabulate(fixed)):
            np.divide(values, alpha if position else 1.0, out=along[position, row])
        displacements = structure.spread(state.unknowns)
        reactions[row] = structure.reactions(applied.joints, state.forces, displacements) / alpha
        moved[row], joint_loads[row] = displacements / alpha, applied.joints / alpha
        about_x, about_y = state.forces[CHORD] / alpha
        sway[row, 3:] = about_y @ members.axes[:, 1] - about_x @ members.axes[:, 2]
        inner[row] = np.abs(applied.strain * members.EA).max() / alpha
        slack[row] = state.slack

    with _threads(len(members)) as each:
        for done, _ in enumerate(each(solve, range(count), combinations), 1):
            if progress:
                progress(done, count)
    return Results(
        structure,
        tuple(combination.name for combination in combinations),
        divisions,
        along[0],
        Forces(*along[1:7]),
        along[7],
        along[8],
        moved,
        reactions,
        slack,
        _equilibrium(structure.points, joint_loads, reactions, sway, inner),
    )


@contextmanager
def _threads(members: int) -> Iterator[Callable[..., Iterator[None]]]:
    """A `map`. On a large frame most of the time is spent where Python lets other threads run."""
    if members < _THREADED_MEMBERS:
        yield map
        return
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS))
    try:
        yield pool.map
    finally:
        pool.shutdown(cancel_futures=True)


def _equilibrium(
    points: Floats, loads: Floats, reactions: Floats, sway: Floats, thermal: Floats
) -> Equilibrium:
    def resultant(actions: Floats) -> Floats:
        total: Floats = actions.sum(axis=1)
        total[:, 3:] += np.cross(points, actions[..., :3]).sum(axis=1)
        return total

    applied, resisted = resultant(loads), resultant(reactions)
    arm = np.repeat([1.0, np.linalg.norm(points, axis=1).max()], 3)
    size = np.maximum(np.abs(loads / arm).sum(axis=(1, 2)), thermal)
    left = np.abs((applied + resisted + sway) / arm).max(axis=1)
    return Equilibrium(applied, resisted, sway, left / np.where(size > 0, size, 1.0))
