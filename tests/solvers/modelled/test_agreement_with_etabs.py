"""Real models against what ETABS wrote when it ran them. They are in ../shared, and not shipped."""

import re

import pytest

import kokoh
from kokoh.cli import main
from layouts import cells
from support import shared


def imported(name, folder, stub=None):
    path = folder / "building.yaml"
    if stub:
        path.write_text(f"format: 1\nname: Model\n{stub}\n", encoding="utf-8")
    model = shared("samples", "models", name)
    main(["import", str(path), str(model), "--as", "model"], standalone_mode=False)
    return kokoh.evaluate(path)


@pytest.mark.parametrize("name", ["v19_4storey_N_mm.$et", "v23_4level_shell_slabs_kN_m.e2k"])
def test_the_periods_are_those_of_the_log(name, tmp_path):
    log = shared("samples", "models", name).with_suffix(".LOG").read_text(encoding="latin-1")
    periods = [float(each) for each in re.findall(r"Found mode.*T=\s*([\d.]+)", log)][:6]
    result = imported(name, tmp_path)
    assert len(periods) == 6
    assert cells(result, "frame.period")[:6] == pytest.approx(periods, rel=0.015)


def test_the_masses_are_those_of_the_diaphragms(tmp_path):
    """Only the top diaphragm holds every joint of its floor, and the lowest all but one."""
    masses = cells(imported("v19_4storey_N_mm.$et", tmp_path), "story.mass")
    assert masses[3] == pytest.approx(19_049, rel=0.001)
    assert masses[0] == pytest.approx(181_381, rel=0.02)


def test_a_plane_frame_on_supports_above_the_base(tmp_path):
    result = imported("v2016_3storey_pushover_tonf.e2k", tmp_path)
    assert cells(result, "story.mass") == pytest.approx([99_864.7, 99_864.7, 94_026.38], rel=1e-4)
    assert cells(result, "frame.period")[:2] == pytest.approx([0.344, 0.088], abs=0.0005)


def test_a_standard_takes_its_own_factors_and_the_whole_weight(tmp_path):
    stub = "standards: [sni1726-2019]"
    result = imported("v23_4level_shell_slabs_kN_m.e2k", tmp_path, stub)
    assert cells(result, "modelled.period")[0] == pytest.approx(0.685985, rel=0.015)
    # The model is uncracked, and its mass source leaves out the walls and the finishes.
    assert cells(result, "frame.period")[0] > 1.3 * 0.685985
    assert sum(cells(result, "story.mass")) > 1.5 * sum(cells(result, "modelled.story_mass"))
    assert "stiffness factor of 1 on average. The evaluation to SNI takes 0.7" in result.to_json()
