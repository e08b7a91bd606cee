"""From a model's text to its doubts, and to ETABS's results beside Kokoh's."""

import pytest

from kokoh.reporting.rendering import render_report
from made_up_model import SITE

QUAKE = (
    'LOADPATTERN "EX" TYPE "Seismic" SELFWEIGHT 0',
    'SEISMIC "EX" "User Coefficient" DIR "X+ECC" SHEARCOEFF {} HEIGHTEXPONENT 1',
)
SNI = """
building: {risk_category: II}
site: {class: D, sds: 0.3, sd1: 0.2, s1: 0.1, tl: 20 s}
sni: {system: rc_special_moment_frame}
"""
SPECTRUM = (
    'FUNCTION "F" FUNCTYPE "SPECTRUM" SPECTYPE "USER"',
    'FUNCTION "F" TIMEVAL "0  0.28  0.13  0.7  0.64  0.7  2  0.225"',
    'LOADCASE "RS" TYPE "Response Spectrum"',
    'LOADCASE "RS" ACCEL "U1" FUNC "F" SF {}',
)


def doubts(result):
    return {doubt.check.id for doubt in result.doubts}


def test_a_sound_model_raises_no_doubt(project):
    project.imports(*(line.format(0.0875) for line in QUAKE), *(s.format(1.226) for s in SPECTRUM))
    assert project.data["etabs"]["spectrum_peak"] == {"x": f"{0.7 * 1.226 / 9.80665:.5f}"}
    assert doubts(project.evaluate_under()) == set()


@pytest.mark.parametrize(
    ("check", "lines", "swap"),
    [
        ("etabs.finishes_in_mass", [], [('MASSSOURCELOAD "Ms" "SDL" 1', "")]),
        ("etabs.self_weight_once", [], [('INCLUDEELEMENTS "No"', 'INCLUDEELEMENTS "Yes"')]),
        ("etabs.self_weight_once", [], [('Super Dead" SELFWEIGHT 0', 'Super Dead" SELFWEIGHT 1')]),
        ("etabs.floors_finished", [], [("FVAL 1.5", "FVAL 0")]),
        ("etabs.sections_cracked", [], [("I3MOD 0.35", "")]),
        ("etabs.coefficient_fits_site", [line.format(0.03) for line in QUAKE], []),
        ("etabs.spectrum_fits_site", [line.format(1 / 8) for line in SPECTRUM], []),
    ],
)
def test_each_usual_mistake_raises_its_doubt(project, check, lines, swap):
    project.imports(*lines, swap=swap)
    assert doubts(project.evaluate_under()) == {check}


def test_a_mistake_in_the_mass_source_withholds_only_what_rests_on_etabs(project):
    project.imports(swap=[('MASSSOURCELOAD "Ms" "SDL" 1', "")])
    assert project.evaluate_under("sni1726-2019", SNI).status("sni.drift") == "C"
    project.add("design.drift_ratio: 0.0001\n")
    assert project.result.status("sni.drift") == "U"


def test_a_sound_model_gets_its_periods_and_no_idle_warning(project):
    project.imports(swap=[("E 2.35E+07", "E 2.5E+07")])
    said = project.evaluate_under().to_json()
    assert "As modelled, the first period is" in said
    assert "the other facts give" not in said
    assert "gives the walls" not in said


def test_an_infilled_building_needs_its_infill(project):
    project.imports()
    result = project.evaluate_under(facts=SITE.replace("C1", "C3"))
    assert "etabs.infill_modelled" in doubts(result)
    assert result.status("tier1.soft_story") != "C"


def test_a_stubs_site_is_enough_to_audit_the_coefficient(project):
    project.file.write_text("name: B\nsite: {class: C, ss: 1.2, s1: 0.5}\n", encoding="utf-8")
    project.imports(*(line.format(0.03) for line in QUAKE))
    assert doubts(project.result) == {"etabs.coefficient_fits_site"}


def test_the_result_and_the_report_set_both_programs_side_by_side(project):
    project.imports(*(line.format(0.1) for line in QUAKE))
    project.add(
        "modal.period: [0.31 s, 0.29 s]\nstory.weight: [990 kN, 910 kN]\n"
        "design: {story_shear: {x: [190 kN, 120 kN]}, drift_ratio: {x: [0.0011, 0.0007]}}\n"
    )
    # Slab and finishes, beams between the columns' faces, and half of the columns each side.
    floor = 120 * (0.12 * 24 + 1.5) + 24 * 0.18 * (6 * 5.5 + 6 * 4.6)
    weight = 2 * floor + 9 * 0.2 * 24 * (2 + 3.5)
    result = project.result
    shear = result.value("etabs.own_story_shear", direction="x", story=1)
    assert shear == pytest.approx(0.1 * weight, rel=0.005)
    for words in ("mode 2: ETABS 0.29 s, Kokoh", "ETABS 1900 kN", "ETABS 190 kN", "ETABS 0.11 %"):
        assert words in result.to_json()
    assert result.to_json().count("Base shear along") == 1
    assert result.to_json().count("Largest drift along x, in story 1") == 1
    report = render_report(result, "md", "en", "si", None).decode()
    for words in ("Periods", "Weights", "Design shears", "Design drifts"):
        assert f"{words} in ETABS and in Kokoh" in report
    assert "ties are mostly defaults" in report.partition("Left out of the model")[2]
