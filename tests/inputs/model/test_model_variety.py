"""What real models hold beside a plain frame: other shapes, added masses, design records."""

import math
import random

import pytest

GRAVITY = 9.80665
CENTRE = ('"C5" "L2" SECTION "K1"', '"C5" "L2" SECTION "X"')
SECTION = 'FRAMESECTION "X" MATERIAL "C25" SHAPE'
ADDED = ('INCLUDELOADS "Yes"', 'INCLUDEADDEDMASS "Yes" INCLUDELOADS "Yes"')
SIDES = "D 0.6 B 0.6 TF 0.2 TW 0.2"
ELL = ((0, 0), (0, 0.6), (0.6, 0.6), (0.6, 0.4), (0.2, 0.4), (0.2, 0))
# Of a T or an L of those sides, by parallel axes: the centroid is 0.22 m under the top.
FLANGED = 0.6 * 0.2**3 / 12 + 0.12 * 0.12**2 + 0.2 * 0.4**3 / 12 + 0.08 * 0.18**2
UPRIGHT = 0.2 * 0.6**3 / 12 + 0.4 * 0.2**3 / 12


def mass(project):
    return project.result.value("modelled.story_mass", story=1)


@pytest.mark.parametrize(
    ("lines", "area", "major", "minor"),
    [
        ([f'{SECTION} "Concrete Tee" {SIDES}'], 0.2, FLANGED, UPRIGHT),
        ([f'{SECTION} "Concrete L" {SIDES}'], 0.2, FLANGED, FLANGED),
        ([f'{SECTION} "Concrete Cross" {SIDES}'], 0.2, UPRIGHT, UPRIGHT),
        ([f'{SECTION} "Concrete Box" {SIDES}'], 0.32, 0.128 / 12, 0.128 / 12),
        ([f'{SECTION} "Concrete Pipe" D 0.6 T 0.1'], math.pi / 20, *[math.pi * 0.104 / 64] * 2),
        ([f'{SECTION} "General" AREA 0.3 I33 0.02 I22 0.004'], 0.3, 0.02, 0.004),
        (
            [
                f'{SECTION} "SD Section"',
                'SDSECTION "X" TYPE "FRAME" NUMSHAPES 2 ANGLE 90',
                'SDSECTION "X" SHAPE 1 MATERIAL "C25" SHAPETYPE "POLYGON" NUMCORNERPTS 6',
                *(f'SDSECTION "X" SHAPE 1 POLYCORNER 1 X {x} Y {y}' for x, y in ELL),
                'SDSECTION "X" SHAPE 2 MATERIAL "Bar" SHAPETYPE "LINE REBAR"',
            ],
            *(0.2, FLANGED, FLANGED),
        ),
        (
            [
                f'{SECTION} "SD Section"',
                'SDSECTION "X" SHAPE 1 SHAPETYPE "CONC RECTANGULAR" D 0.6 B 0.3 XC 0.1 YC 0',
            ],
            *(0.18, 0.0054, 0.00135),
        ),
    ],
)
def test_a_column_of_another_shape_keeps_its_area_and_inertias(project, lines, area, major, minor):
    data = project.imports(*lines, swap=[CENTRE])
    size = next(row["size"] for row in data["columns"] if row["name"] == "X")
    depth, width = (float(side) / 1000 for side in size.removesuffix(" mm").split("x"))
    name = next(row["property"] for row in data["layout"]["columns"] if row["mark"] == "X")
    own = next(row for row in data["layout"]["properties"] if row["name"] == name)
    assert [
        depth * width,
        float(own.get("major", 1)) * width * depth**3 / 12,
        float(own.get("minor", 1)) * depth * width**3 / 12,
    ] == pytest.approx([area, major, minor], rel=0.004)
    assert project.left_out["stand_in_shapes"] == "X"


def test_nothing_passes_on_a_stand_in_section(project):
    bars = 'CONCRETESECTION "X" TYPE "Column" PATTERN "R-3-3" DESIGNCHECK "CHECK" LONGBARAREA 3E-4'
    data = project.imports(f'{SECTION} "Concrete L" {SIDES}', bars, swap=[CENTRE])
    assert not any("bars" in row for row in data["columns"])
    assert project.evaluate_under().status("tier1.torsion") == "U"


@pytest.mark.parametrize(
    ("line", "tonnes"),
    [
        ('POINTASSIGN "5" "L2" MASSUXUY 10 MASSUZ 10', 10),
        ('LINEASSIGN "B12" "L2" MASS 0.5', 3),
        ('AREAASSIGN "F1" "L2" MASS 0.1', 12),
    ],
)
def test_added_mass_weighs_and_counts_as_the_mass_source_says(project, line, tonnes):
    project.imports()
    plain = mass(project)
    data = project.imports(line)
    assert mass(project) == pytest.approx(plain, rel=1e-4)
    assert float(data["etabs"]["added_dead"].split()[0]) == pytest.approx(
        360 + tonnes * GRAVITY, abs=0.1
    )
    project.imports(line, swap=[ADDED])
    assert mass(project) - plain == pytest.approx(1000 * tonnes, rel=1e-3)
    assert project.left_out.keys() & {"added_mass", "unknown"} == {"added_mass"}


def test_design_records_and_displays_leave_the_verdicts_alone(project):
    project.imports(
        'STRIP "CSA1" STORY "L2" NUMSEGS 1 POINT "1" WALEFT 2',
        'SLABSTRIPDESIGNOVERWRITES "CSA1" "L2" LAYER "A" RLLF 1',
        'PUNCHINGSHEAROVERWRITES "1" "L2" CHECK "Yes"',
        'WINDEXPOSURE "WX" "SET" "1" ANGLE 0',
        'GENDISPL "Drift" JOINT "1" "L2" U1 1',
        'STORYRESPONSEPLOT "Plot" STEPNUMBER 1',
        'ISOLATEDCOLUMNFOOTING "Pad" LENGTH 2',
        'LINKPROPFORCEDISPL "Unused" DISPL 1',
        'NAMEDFMODIFIER "Cracked" PROPMODA 1',
        'PIERSECTION "Pier" NUMSHAPES 1',
        'ANALYSISMODELINFO "Model" EXCLUDEHINGES "Yes" REPLACESECONDARYBEAMS "No"',
        'FRAMESECTION "K1" AUTORIGIDZONEAREA "Yes"',
        'POINTASSIGN "1" "L2" DIAPH "FROMSHELLOBJECT" INCLUDEINANALYSISMESH "Yes"',
        'LINEASSIGN "B12" "L2" SELFWEIGHTOPTION "Clear Length" CONSIDERFLOORCRACKING "Yes"',
    )
    assert project.evaluate_under().status("tier1.torsion") == "C"


def test_a_material_on_the_member_replaces_that_of_its_section(project):
    weak = 'MATERIAL "C15" TYPE "Concrete" WEIGHTPERVOLUME 24 E 18E6 FC 15000'
    data = project.imports(weak, 'LINEASSIGN "C5" "L2" MATERIALOVERWRITE "C15"')
    assert data["concrete"]["fc"] == "15 MPa"
    assert [row.get("fc") for row in data["columns"]] == ["25 MPa", None]


def test_end_lengths_of_nil_leave_no_rigid_zone(project):
    project.imports('LINEASSIGN "B12" "L2" RIGIDZONE 1 LENGTHOFFI 0 LENGTHOFFJ 0')
    assert "rigid_zone" not in project.text


def test_a_slab_that_etabs_cannot_mesh_weighs_only_in_an_evaluation(project):
    five = ('FLOOR 4 "1" "3" "9" "7" 0', 'FLOOR 5 "1" "2" "3" "9" "7" 0 0')
    project.imports(swap=[five])
    plain, weight = mass(project), project.evaluate_under().value("story.weight", story=1)
    project.imports('AREAASSIGN "F1" "L2" OBJMESHTYPE "MESHN1XN2"', swap=[five])
    assert plain - mass(project) == pytest.approx(120 * (0.12 * 24 + 1.5) * 1e3 / GRAVITY, rel=1e-3)
    assert project.result.value("story.weight", story=1) == pytest.approx(weight)
    assert project.left_out["unmeshed"] == "F1 (L2)"


@pytest.mark.parametrize("seed", range(8))
def test_a_loosely_drawn_plan_keeps_its_weight(project, seed):
    """Slabs overlap by slivers, and joints lie just off the beam that carries a partial load."""
    chance = random.Random(seed)
    spots = {20: (2, 0), 21: (4, 0), 22: (2, 5), 23: (4, 5), 24: (6, 0), 25: (6, 10)}
    lines = [
        f'POINT "{n}" {x + chance.uniform(-0.02, 0.02)} {y + chance.uniform(-0.004, 0.004)}'
        for n, (x, y) in spots.items()
    ]
    for a in (20, 21):
        lines += [f'LINE "S{a}" BEAM "{a}" "{a + 2}" 0', f'LINEASSIGN "S{a}" "L2" SECTION "B1"']
    lines += ['AREA "F2" FLOOR 4 "24" "3" "9" "25" 0 0 0 0']
    lines += [f'AREAASSIGN "F2" "{story}" SECTION "S120" DIAPH "D1"' for story in ("L2", "Roof")]
    loose = [
        ("GRID ", "$ "),
        ('4 "1" "3" "9" "7"', '4 "1" "2" "8" "7"'),
        ('"1" 0 0', '"1" 0 0.004'),
    ]
    project.imports(*lines, swap=loose)
    plain = mass(project)
    load = 'LINELOAD "B12" "L2" TYPE "TRAPF" DIR "GRAV" LC "SDL" FSTART 0 FEND 10 RDEND 0.9'
    project.imports(*lines, load, swap=loose)
    assert mass(project) - plain == pytest.approx(27e3 / GRAVITY, rel=0.005)
    assert "doubled" not in project.left_out


def test_a_drop_panel_takes_the_place_of_its_slab(project):
    project.imports()
    plain = mass(project)
    project.imports(
        'SHELLPROP "Drop" PROPTYPE "Slab" MATERIAL "C25" SLABTYPE "Drop" SLABTHICKNESS 0.3',
        *(f'POINT "{x}{y}" {x} {y}' for x in (5, 7) for y in (4, 6)),
        'AREA "D" FLOOR 4 "54" "74" "76" "56" 0 0 0 0',
        'AREAASSIGN "D" "L2" SECTION "Drop"',
    )
    assert mass(project) - plain == pytest.approx(4 * 0.18 * 24e3 / GRAVITY, rel=1e-3)
    assert "doubled" not in project.left_out
