"""A frame checked and numbered: its unknowns, and how they deform its members."""

from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from calcmemo.analysis.frame import errors
from calcmemo.analysis.frame.assembly import Assembly
from calcmemo.analysis.frame.element import BASIC, ENDS, TWIST, Elements
from calcmemo.analysis.frame.factor import Factor, Sparse, redundant
from calcmemo.analysis.frame.members import Members
from calcmemo.analysis.frame.model import DIRECTIONS, Flags, Floats, Frame, Indices
from calcmemo.analysis.frame.slackening import Slackening
from calcmemo.core.problems import InputError
from calcmemo.core.text import Text

_IN_PLANE = np.array([0, 1, 5], dtype=np.intp)
_LEVEL = 1e-3

_EMPTY = Text("The model has no members.", "El modelo no tiene elementos.")
_ADD_MEMBERS = Text("Define its joints and members.", "Defina sus nudos y elementos.")
_SUPPORTS = Text(
    "Use UX, UY, UZ, RX, RY or RZ, each either held or on a spring of positive stiffness.",
    "Use UX, UY, UZ, RX, RY o RZ, cada uno restringido o con un resorte de rigidez positiva.",
)
_ONE_LEVEL = Text(
    "Give it two or more joints, all at the same height.",
    "Indique dos o más nudos, todos a la misma altura.",
)
_TIED_TWICE = Text(
    "Joint {joint} of diaphragm {name} is also held by a support or by another diaphragm.",
    "El nudo {joint} del diafragma {name} también está sujeto por un apoyo o por otro diafragma.",
)
_UNTIE = Text("Take it out of the diaphragm.", "Quítelo del diafragma.")


class Structure:
    """What every analysis of a frame shares. Making one refuses a frame that cannot stand.

    `joints` and `members.index` give positions by name, and `members.length` the lengths.
    """

    def __init__(self, frame: Frame) -> None:
        if not frame.members:
            raise InputError(_EMPTY, _ADD_MEMBERS)
        self.frame = frame
        self.joints = errors.Names(errors.JOINT, (joint.name for joint in frame.joints))
        self.points: Floats = np.array([(j.x, j.y, j.z) for j in frame.joints], float).reshape(
            -1, 3
        )
        for joint in np.flatnonzero(~np.isfinite(self.points).all(axis=1)).tolist():
            raise errors.invalid("x, y, z", errors.JOINT, frame.joints[joint].name, errors.FINITE)
        self.members = Members(frame.members, self.joints, self.points)
        self.held, self.springs = self._supports()
        self.diaphragms = errors.Names(errors.DIAPHRAGM, (d.name for d in frame.diaphragms))
        self.floors, self._tied = self._floors()
        self._refuse_disconnected()

        self.compatibility = self._compatibility()
        self._equilibrium = sparse.csr_array(self.compatibility.T)
        self.idle = self._idle_rotations()
        self._own = np.flatnonzero(~(self.held | self._tied | self.idle))
        self.expansion = self._expansion()
        self.strain = sparse.csr_array(self.compatibility @ self.expansion)
        self._strain_transposed = sparse.csr_array(self.strain.T)
        self._expansion_transposed = sparse.csr_array(self.expansion.T)
        ground = self.expansion.T @ sparse.diags_array(self.springs.ravel()) @ self.expansion

        self.elastic = Elements(self.members)
        self._assembly = Assembly(self.elastic, self.strain, ground)
        matrix, order = self._assembly.matrix(self.elastic.stiffness()), self._assembly.order
        self._scale = self._typical(matrix.diagonal()[np.argsort(order)])
        self.elastic_factor = Factor(matrix, order, self._scale)
        if not self.elastic_factor.is_stable():
            raise self._mechanism(self.spread(self.elastic_factor.softest()))

    @cached_property
    def slackening(self) -> Slackening:
        braces = np.flatnonzero(self.members.tension_only)
        return Slackening(self.elastic_factor, self.strain[braces], self.elastic.axial[braces])

    def factor(self, stiffness: Floats) -> Factor:
        return Factor(self._assembly.matrix(stiffness), self._assembly.order, self._scale)

    def spread(self, unknowns: Floats) -> Floats:
        """The displacements [joint, direction]."""
        displacements: Floats = (self.expansion @ unknowns).reshape(-1, 6)
        return displacements

    def gather(self, joint_loads: Floats, basic_forces: Floats) -> Floats:
        """The load on each unknown that the members' forces leave unbalanced."""
        applied: Floats = self._expansion_transposed @ joint_loads.ravel()
        resisted: Floats = self._strain_transposed @ basic_forces.ravel()
        return applied - resisted

    def deformations(self, unknowns: Floats) -> Floats:
        """[basic, member]"""
        deformations: Floats = (self.strain @ unknowns).reshape(BASIC, -1)
        return deformations

    def reactions(self, joint_loads: Floats, basic_forces: Floats, moved: Floats) -> Floats:
        """[joint, direction]. Refuses a moment on a joint that nothing keeps from turning."""
        needed = (self._equilibrium @ basic_forces.ravel()).reshape(-1, 6) - joint_loads
        spinning = np.where(self.idle, needed, 0.0)
        if np.abs(spinning).max() > 1e-6 * max(
            np.abs(joint_loads).max(), np.abs(basic_forces).max()
        ):
            raise self._mechanism(spinning)
        return np.where(self.held, needed, -self.springs * moved)

    def _mechanism(self, shape: Floats) -> errors.Unstable:
        size = np.abs(shape)
        if size[:, :3].max() > 1e-6 * size.max():
            size[:, 3:] = 0
        joint, direction = divmod(int(np.argmax(size > 0.999 * size.max())), 6)
        return errors.mechanism(self.frame.joints[joint].name, DIRECTIONS[direction])

    def _supports(self) -> tuple[Flags, Floats]:
        held = np.zeros((len(self.points), 6), dtype=bool)
        springs = np.zeros(held.shape)
        for support in self.frame.supports:
            joint = self.joints[support.joint]
            held[joint] |= [direction in support.held for direction in DIRECTIONS]
            springs[joint] += [support.springs.get(direction, 0.0) for direction in DIRECTIONS]
            known = {*support.held, *support.springs} <= {*DIRECTIONS}
            positive = all(0 < stiffness < np.inf for stiffness in support.springs.values())
            if not (known and positive) or springs[joint, held[joint]].any():
                raise errors.invalid("support", errors.JOINT, support.joint, _SUPPORTS)
        return held, springs

    def _floors(self) -> tuple[list[Indices], Flags]:
        floors, tied = [], np.zeros_like(self.held)
        for diaphragm in self.frame.diaphragms:
            joints = np.unique([self.joints[name] for name in diaphragm.joints]).astype(np.intp)
            if len(joints) < 2 or np.ptp(self.points[joints, 2]) > _LEVEL:
                raise errors.invalid("joints", errors.DIAPHRAGM, diaphragm.name, _ONE_LEVEL)
            for joint in joints[(self.held | tied)[np.ix_(joints, _IN_PLANE)].any(axis=1)]:
                name = self.frame.joints[joint].name
                raise InputError(_TIED_TWICE.format(joint=name, name=diaphragm.name), _UNTIE)
            tied[np.ix_(joints, _IN_PLANE)] = True
            floors.append(joints)
        return floors, tied

    def _refuse_disconnected(self) -> None:
        count, ends = len(self.points), self.members.ends
        links = sparse.coo_array((np.ones(len(ends)), ends.T), shape=(count, count))
        _, part = connected_components(links, directed=False)
        supported = part[(self.held | (self.springs > 0)).any(axis=1)]
        for joint in np.flatnonzero(~np.isin(part, supported)).tolist():
            raise errors.disconnected(self.frame.joints[joint].name)

    def _compatibility(self) -> Sparse:
        """From the joints' displacements to the members' basic deformations."""
        members = self.members
        axial, y, x = members.axes.transpose(1, 0, 2)
        terms = np.zeros((BASIC, len(members), 2, 6))
        sense = np.array([-1.0, 1.0])[:, None]
        terms[0, :, :, :3] = terms[TWIST, :, :, 3:] = sense * axial[:, None]
        for plane, (across, about) in enumerate(((y, x), (x, -y))):
            chord = sense * (across / members.length[:, None])[:, None]
            terms[2 + plane, :, :, :3] = chord
            for end in range(2):
                terms[4 + 2 * end + plane, :, :, :3] = -chord
                terms[4 + 2 * end + plane, :, end, 3:] = about
        basic, member, end_of, direction = np.nonzero(terms)
        places = basic * len(members) + member, 6 * members.ends[member, end_of] + direction
        shape = BASIC * len(members), self.held.size
        return sparse.csr_array((terms[terms != 0], places), shape=shape)

    def _idle_rotations(self) -> Flags:
        """Rotations that strain nothing and move nothing, as at a truss's joint. They are held."""
        resists = np.zeros((BASIC, len(self.members)))
        resists[TWIST] = ~self.members.twisting
        resists[ENDS] = ~self.members.hinged.reshape(4, -1)
        free = ~(self.held | self._tied | (self.springs > 0))
        free[:, :3] = False
        idle = np.zeros_like(free)
        if free.any():
            turning = self.compatibility[:, np.flatnonzero(free)]
            idle[free] = redundant(turning.T @ sparse.diags_array(resists.ravel()) @ turning)
        return idle

    def _expansion(self) -> Sparse:
        """From the unknowns to the joints' displacements. The floors' three each come last."""
        count = len(self._own)
        rows, columns, terms = [self._own], [np.arange(count)], [np.ones(count)]
        for joints in self.floors:
            dx, dy = (self.points[joints, :2] - self.points[joints, :2].mean(axis=0)).T
            one = np.ones(len(joints))
            for direction, unknown, term in (
                (0, 0, one),
                (1, 1, one),
                (5, 2, one),
                (0, 2, -dy),
                (1, 2, dx),
            ):
                rows.append(6 * joints + direction)
                columns.append(np.full(len(joints), count + unknown))
                terms.append(term)
            count += 3
        places = np.concatenate(rows), np.concatenate(columns)
        return sparse.csr_array((np.concatenate(terms), places), shape=(self.held.size, count))

    def _typical(self, diagonal: Floats) -> Floats:
        """A joint's translations share a scale, so that round-off never passes for support."""
        by_joint = np.zeros(self.held.shape)
        by_joint.flat[self._own] = diagonal[: len(self._own)]
        by_joint[:, :3] = by_joint[:, :3].max(axis=1, keepdims=True)
        scale = np.concatenate([by_joint.ravel()[self._own], diagonal[len(self._own) :]])
        return np.where(scale > 0, scale, 1.0)
