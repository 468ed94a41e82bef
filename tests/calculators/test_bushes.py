"""The two bush calculators: ways of giving the rubber, warnings and refusals."""

from math import log, pi

import pytest
from pytest import approx

from mechweb import InputError, calculate
from mechweb.calculators import find_calculator
from mechweb.calculators.bushes.inputs import BONDED_BUSH, FITTED_BUSH, SOFTENING, STIFFENING
from mechweb.declaration import Shape
from mechweb.engine.run import solve

FITTED = FITTED_BUSH | STIFFENING | {"force": "1 kN"}
BONDED = BONDED_BUSH | {"force": "1 kN"}
SLACK = {"free_inner_diameter": "16 mm", "free_outer_diameter": "37 mm"}


@pytest.mark.parametrize(
    ("rubber", "modulus"),
    [
        (STIFFENING, 1e6),
        ({"c1": "0.4 MPa", "c2": "0.1 MPa"}, 1e6),
        ({"shear_modulus": "1 MPa"}, 1e6),
        ({"hardness": 60}, 3.605e6 / 3),  # Gent's Young's modulus
    ],
)
def test_each_description_of_the_rubber_gives_the_classical_stiffness(rubber, modulus):
    outputs = calculate("bush-axial", BONDED | rubber).outputs
    assert outputs["initial_stiffness"] == approx(2 * pi * modulus * 0.06 / log(2), rel=2e-4)


@pytest.mark.parametrize("name", ["bush-axial", "bush-torsion"])
@pytest.mark.parametrize("example", ["press-fitted", "bonded"])
def test_sound_bushes_draw_no_warning(name, example):
    assert calculate(name, find_calculator(name).example(example).inputs).warnings == []


@pytest.mark.parametrize(
    ("inputs", "english", "french"),
    [
        (FITTED | SLACK | {"free_length": "80 mm"}, "loose", "armature extérieure"),
        (BONDED | STIFFENING | {"friction": 0.5}, "loose", "ne serre pas"),
        (FITTED | {"friction": 0.1}, "would slip", "glisserait"),
        (FITTED | {"free_length": "10 mm", "force": 100}, "17\u00a0% softer", "courte"),
        (FITTED | {"free_length": "1 mm", "force": 10}, "measured only", "mesuré que"),
        (BONDED | {"hardness": 60}, "±25\u00a0%", "0,9\u00a0MPa à 1,5\u00a0MPa"),
        (BONDED | {"shear_modulus": "0.2 MPa"}, "One modulus", "Un seul module"),
        (FITTED | {"tested_stretch": 1.2}, "extrapolated", "extrapolées"),
        (FITTED | SOFTENING | {"force": "5 kN"}, "not a strength", "pas une résistance"),
        (FITTED | {"c1": "0.5 MPa", "c2": 0, "c3": "-0.065 MPa", "force": 0}, "Drucker", "Drucker"),
    ],
)
def test_each_doubt_has_its_warning(inputs, english, french):
    for language, words in (("en", english), ("fr", french)):
        (warning,) = calculate("bush-axial", inputs, language=language).warnings
        assert words in warning


def test_a_torque_can_lift_a_light_fit_off_the_outer_sleeve():
    light = BONDED_BUSH | {"free_outer_diameter": "40.01 mm", "c1": "0.5 MPa", "friction": 1}
    warnings = calculate("bush-torsion", light | {"torque": 20}).warnings
    assert "outer sleeve may fall" in warnings[-1]


@pytest.mark.parametrize(
    ("change", "field", "english", "french"),
    [
        ({"outer_diameter": "15 mm"}, "outer_diameter", "20\u00a0mm", "doit dépasser"),
        ({"free_inner_diameter": "50 mm"}, "free_outer_diameter", "exceed", "alésage"),
        ({"free_outer_diameter": "44 m"}, "free_outer_diameter", "units", "unités"),
        ({"c2": "-1 MPa"}, "c2", "−1.2\u00a0MPa", "instables"),
        ({"c3": "-0.06 MPa"}, "c3", "no shear stiffness", "aucune raideur"),
        (SOFTENING | {"force": "6 kN"}, "force", "5667\u00a0N", "pas une résistance"),
        ({"force": 1e25}, "force", "unit", "unité"),
        ({"displacement": "1 mm"}, "force", "either", "soit"),
        ({"force": None}, "force", "either", "soit"),
        ({"hardness": 50}, "hardness", "twice", "deux fois"),
        ({"c1": None}, "c1", "Describe", "Décrivez"),
    ],
)
def test_a_refusal_names_its_field_in_both_languages(change, field, english, french):
    for language, words in (("en", english), ("fr", french)):
        with pytest.raises(InputError, match=words) as refusal:
            calculate("bush-axial", FITTED | change, language=language)
        assert refusal.value.field == field


def test_the_drawing_shows_the_three_states_to_scale():
    solution = solve(find_calculator("bush-axial"), FITTED)
    shapes = [m for m in solution.plots()[0].marks if isinstance(m, Shape) and m.tone == "blue"]
    spans = [[max(axis) - min(axis) for axis in zip(*s.points, strict=True)] for s in shapes]
    length = 0.05 * (22**2 - 9**2) / (20**2 - 10**2)
    moved = length + solution.outputs["displacement"]
    assert spans == [approx([0.05, 0.013]), approx([length, 0.01]), approx([moved, 0.01])]
