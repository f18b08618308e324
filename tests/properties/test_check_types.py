"""What holds for every check type, on seeded random inputs.

PROPERTY_ROUNDS=100 runs a hundred times as many, and PROPERTY_SEED=1 other ones.
"""

import math
import os
import random
import re

import pytest

from calcmemo.checks.registry import CHECK_TYPES
from calcmemo.core.records import Step
from calcmemo.core.results import Status
from calcmemo.core.units import unit
from tests.properties.specimens import seeds, specimen
from tests.support import ambiguous

ROUNDS = float(os.environ.get("PROPERTY_ROUNDS", "1"))
SEED = os.environ.get("PROPERTY_SEED", "0")

# The loads of the types that have no rows of demands.
LOADS = {"w", "q", "V_gravity", "intensity", "catchment"}
# The actions that change sign in a mirror, by the axis that is reversed.
MIRRORS = {
    "x": {"M_y", "M_lty", "M_1y", "M_sy", "V_x", "T", "M", "V", "offset_x"},
    "y": {"M_x", "M_ltx", "M_1x", "M_sx", "M_A", "M_B", "M_C", "V_y", "T", "offset_y"},
}
# Actions that no strength limits, with the signs for which that is so.
UNLIMITED = {
    ("bolted_joint", "N_t"): {-1},  # it presses the plates together
    ("concrete_column", "M_sx"): {-1, 1},  # a part of M_x, which is judged whole
    ("concrete_column", "M_sy"): {-1, 1},
}
# Ratios that the standards themselves let fall, by type and key.
MAY_FALL = {
    # The least longitudinal steel for torsion falls as A_t/s grows.
    "concrete_beam": r"torsion\.(top|bottom|sides)",
    # So too here; and the probable moment may fall with the axial force.
    "concrete_column": r"torsion\.bars|.*\.capacity",
    # The load may act against the footing's own weight, or add to what steadies it.
    "footing": r"soil_pressure|overturning.*|.*\.top.*",
    "strip_footing": r"soil_pressure|overturning.*",
}
ONE_MIRROR = {"TEE": "x", "DOUBLE_ANGLE": "x", "CHANNEL": "y", "ANGLE": ""}

pytestmark = pytest.mark.parametrize("name", CHECK_TYPES)


def specimens(name, subject, count, decades):
    for n in range(math.ceil(count * ROUNDS)):
        rng = random.Random(f"{SEED} {name} {subject} {n}")
        yield specimen(name, rng, rng.choice(decades)), rng


def verdicts(result):
    return {state.topic.key: (state.status, state.ratio) for state in result.limit_states}


def rising(result):
    """The limit states that more load cannot relieve."""
    exempt = MAY_FALL.get(result.type, "")
    return [each for each in result.limit_states if not re.fullmatch(exempt, each.topic.key)]


def is_unmet(states):
    return any(state.status is not Status.PASS for state in states)


def assert_same(one, other, case):
    assert one.keys() == other.keys(), case
    for key, (status, ratio) in one.items():
        assert other[key] == (status, ratio and pytest.approx(ratio, 1e-6, 1e-9)), (key, case)


def mirrors(check):
    if check.type == "concrete_beam":
        return "x"
    if check.type == "cold_formed_member":
        return "xy" if check.section.name.startswith("2") else "y"
    shape = getattr(getattr(check, "section", None), "shape", None)
    return ONE_MIRROR.get(shape and shape.name, "xy")


def test_the_seeds_are_valid_and_the_example_passes(name):
    example, *variants = seeds(name)
    assert example.run().status is Status.PASS
    for variant in variants:
        variant.parse()


def test_any_valid_input_gets_a_finite_verdict_that_the_written_run_confirms(name):
    for case, _ in specimens(name, "any", 8, (0.3, 1, 3)):
        try:
            result = case.run(written=True)  # raises if it differs from the screening
        except Exception as error:
            error.add_note(repr(case))
            raise
        for state in result.limit_states:
            numbers = [each for each in (state.ratio, state.demand, state.capacity) if each]
            assert all(map(math.isfinite, numbers)), (state.topic.key, case)
            assert state.reason or state.requirement or state.ratio >= 0, (state.topic.key, case)
        steps = [each for each in result.workings.records if isinstance(each, Step)]
        assert all(math.isfinite(step.result) for step in steps), case
        assert ambiguous(result.workings) == set(), case


def test_no_action_can_be_as_large_as_one_likes_and_pass(name):
    """Stronger than being read: an action that is read but never judged would pass."""
    for case, rng in [
        *((each, random.Random(SEED)) for each in seeds(name)),
        *specimens(name, "huge", 2, (0.2,)),
    ]:
        if case.run().status is not Status.PASS:
            continue
        for index in range(len(case.actions())):
            loaded = case.copy()
            slot, sign = loaded.actions()[index], rng.choice([1, -1])
            if sign in UNLIMITED.get((name, slot.key), ()):
                continue
            slot.put(sign * 1e11)
            assert not loaded.is_valid() or loaded.run().status is not Status.PASS, loaded


def single_action(case, rng):
    """Leaves one action in each row, or one load, and gives its key."""
    if actions := case.actions():
        key, sign = rng.choice(actions).key, rng.choice([1, -1])
        for slot in actions:
            size = max(abs(getattr(slot.model, each)) for each in slot.model.ACTIONS)
            slot.typed.pop(slot.key, None)
            if slot.key == key:
                slot.put(sign * (abs(slot.value) or size / 20))
        return key
    loads = [slot for slot in case.slots() if slot.key in LOADS and slot.value]
    for slot in loads:
        slot.put(abs(slot.value))  # with the weight, not against it
    return rng.choice(loads).key if loads else None


def test_more_load_never_lowers_a_ratio(name):
    for case, rng in specimens(name, "more", 8, (0.1, 0.5)):
        key = single_action(case, rng)
        if not case.is_valid():
            continue
        heavier, factor = case.copy(), 1 + 10 ** rng.uniform(-2, 1)
        for slot in heavier.slots():
            if slot.key == key and slot.value and (key in LOADS or slot in heavier.actions()):
                slot.put(slot.value * factor)
        if not heavier.is_valid():
            continue
        before, after = case.run(), heavier.run()
        assert not is_unmet(rising(before)) or is_unmet(after.limit_states), (factor, case)
        ratios = {state.topic.key: state.ratio for state in after.limit_states}
        for state in rising(before):
            raised = ratios.get(state.topic.key)
            if state.ratio and raised is not None and not state.requirement:
                assert raised >= state.ratio * (1 - 1e-6), (state.topic.key, key, factor, case)


def test_more_of_every_action_never_turns_a_verdict_into_a_pass(name):
    for case, rng in specimens(name, "all", 3, (0.2, 0.6)):
        if not (case.actions() and is_unmet(rising(case.run()))):
            continue
        factor = 1 + 10 ** rng.uniform(-1.5, 0.5)
        for slot in case.actions():
            if slot.value:
                slot.put(slot.value * factor)
        assert not case.is_valid() or case.run().status is not Status.PASS, (factor, case)


def test_mirrored_demands_on_a_symmetric_element_get_the_same_verdicts(name):
    for case, rng in specimens(name, "mirror", 6, (0.1, 0.5)):
        if not (case.actions() and (axes := mirrors(case.parse()))):
            continue
        for slot in case.actions():
            if slot.key in ("M_x", "M_y", "V_x", "V_y", "M", "V") and rng.random() < 0.3:
                slot.put(rng.uniform(-0.1, 0.1) * max(map(abs, slot.model.actions()), default=0))
        if not case.is_valid():
            continue
        mirrored, keys = case.copy(), MIRRORS[rng.choice(axes)]
        for slot in mirrored.slots():
            if slot.key in keys and slot.value:
                slot.put(-slot.value)
        assert_same(verdicts(case.run()), verdicts(mirrored.run()), (sorted(keys), case))


def test_the_units_of_the_inputs_change_nothing(name):
    for case, rng in specimens(name, "units", 5, (0, 0.3)):
        retyped = case.copy()
        for slot in retyped.slots():
            if slot.key in slot.typed and isinstance(slot.value, float) and slot.kind:
                other = rng.choice([slot.kind.mks, slot.kind.si, slot.kind.us])
                slot.put(slot.value / unit(other).factor, other)
        assert retyped.is_valid(), retyped
        assert_same(verdicts(case.run()), verdicts(retyped.run()), retyped)
