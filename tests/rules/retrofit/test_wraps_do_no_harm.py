"""FRP does not yield, but a member that would do better by yielding is not made to rely on it."""

import pytest
import yaml

from retrofits import CLINIC, figures, loaded

HERE = {
    "hazard": "BSE-2E",
    "evaluation_tier": "tier3",
    "placed_wall": "A1-A2 (1)",
    "placed_beam": "A1-B1 (1)",
}
DATA = yaml.load(CLINIC, yaml.BaseLoader)
COLUMN = {"size": "600x600 mm", "bars": "16D25", "ties": "D13-100", "joint_ties": "D13-100"}


def ratios(procedure, member, web, plies):
    """Of a wall, or of a beam that is far stronger in flexure than in shear."""
    facts = {
        "building": {"risk_category": "II", "type": {"x": "C1", "y": "C2"}},
        "hazard": {"sxs": 3.2, "sx1": 0.96},
        "tier3": {"procedure": procedure, "knowledge": "comprehensive"},
        "columns": [DATA["columns"][0] | COLUMN | {"lap_length": "1800 mm"}],
        "beams": [DATA["beams"][0] | {"top": "8D25", "bottom": "8D25"}],
        "walls": [{"name": "W1", "thickness": "150 mm", "vertical": "2D13-200", "horizontal": web}],
        "infills": None,
        "layout": {key: rows for key, rows in DATA["layout"].items() if key != "infills"}
        | {"walls": [{"mark": "W1", "at": ["A1-A2", "C1-C2"]}]},
    }
    wrap = {"kind": "frp", "member": member, "at": "A1:C2", "wrap": "u", "plies": plies}
    name = f"placed_{member}.{'push_' * (procedure == 'NSP')}shear_ratio"
    return [figures(loaded(*rows, **facts))(name, **HERE) for rows in ([], [wrap])]


@pytest.mark.parametrize("procedure", ["LDP", "NSP"])
def test_a_thin_wrap_leaves_a_wall_that_yields_in_shear_as_it_was(procedure):
    bare, wrapped = ratios(procedure, "wall", "D10-250", 1)
    assert wrapped == pytest.approx(bare)


def test_a_wrap_helps_a_wall_whose_shear_is_force_controlled_anyway():
    bare, wrapped = ratios("LDP", "wall", "D8-300", 1)
    assert wrapped < 0.9 * bare


def test_a_wrap_helps_a_beam_that_slips():
    bare, wrapped = ratios("NSP", "beam", "D10-250", 6)
    assert wrapped < 1 < bare
