import pytest

from kokoh.cli import COMMANDS
from support import EXAMPLES, pack, run, write

HOSPITAL = EXAMPLES / "hospital.yaml"


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(command):
    assert f"{command} [OPTIONS]" in run(command, "--help").stdout


@pytest.mark.parametrize("group", [(), ("rules",)])
def test_no_summary_of_a_command_is_cut_short(group):
    assert "..." not in run(*group, "--help").stdout.partition("Commands:")[2]


def test_check_lists_the_gravest_first_then_what_is_missing():
    checked = run("check", HOSPITAL)
    order = [
        "tier1.soft_story",
        "tier1.flat_slabs",
        "tier1.wall_shear",
        "tier1.mass",
        "Missing facts",
    ]
    assert checked.exit_code == 0
    assert sorted(order, key=checked.stdout.index) == order
    assert "1.42" in checked.stdout


def test_check_in_indonesian():
    text = run("check", HOSPITAL, "--lang", "id").stdout
    assert "1,42" in text
    assert "Rekomendasi" in text


@pytest.mark.parametrize(("answer", "code"), [("C", 0), ("N/A", 0), ("NC", 1), ("U", 1)])
def test_strict(tmp_path, answer, code):
    folder = pack(tmp_path, "checks: {t.a: {}}")
    path = write(tmp_path / "b.yaml", f"format: 1\nstandards: [local]\nanswers: {{t.a: {answer}}}")
    assert run("check", path, "--strict", "--rules", folder).exit_code == code


def test_a_name_cannot_steer_the_terminal(tmp_path):
    path = write(tmp_path / "b.yaml", 'format: 1\nstandards: [asce41-17]\nname: "\\e]0;x\\a[b]"')
    assert run("check", path).stdout.startswith("\ufffd]0;x\ufffd[b]")


def test_explain_goes_down_to_the_input_lines():
    text = run("explain", HOSPITAL, "tier1.wall_shear", "--at", "hazard=BSE-1E").stdout
    assert "78,370 kN / (1.5 × 44.26 m²)" in text
    assert "Eq. 4-8" in text
    line = HOSPITAL.read_text(encoding="utf-8").splitlines().index("concrete: {fc: 25 MPa}") + 1
    assert f"given at hospital.yaml:{line}" in text


def test_explain_names_what_an_unknown_lacks():
    text = run("explain", EXAMPLES / "retrofit.yaml", "tier1.wall_shear").stdout
    assert "story.wall_area" in text.partition("Missing:")[2].splitlines()[0]


@pytest.mark.parametrize(
    "arguments",
    [
        ("explain", HOSPITAL, "tier1.nothing"),
        ("explain", HOSPITAL, "tier1.mass", "--at", "story=9"),
        ("check", HOSPITAL, "--set", "concrete.fc"),
        ("check", HOSPITAL, "--rules", EXAMPLES),
        ("check", EXAMPLES),
        ("report", HOSPITAL, "-o", "report.txt"),
        ("rules", "show", "tier1.nothing"),
        ("rules", "list", "nothing"),
    ],
)
def test_misuse_gets_a_message(arguments):
    refused = run(*arguments)
    assert refused.exit_code == 2
    assert refused.stderr.strip()


def test_rules_list_and_show():
    assert "tier1.wall_shear" in run("rules", "list", "asce41-17").stdout
    shown = run("rules", "show", "tier1.wall_stress").stdout
    assert "Eq. 4-8" in shown
    assert "tier1.wall_shear" in shown.partition("read by")[2]


def test_rules_diff_lists_only_what_differs():
    text = run("rules", "diff", "sni1726-2019", "sni1726-2012").stdout
    assert "0.85" in text.partition("sni.least_shear_share (changed)")[2]
    assert "sni.k (" not in text


def test_rules_test_and_lint_fail_on_a_faulty_pack(tmp_path):
    rules = """
    facts:
      t.unread: {title: {en: Unread, id: Tak dibaca}}
    quantities:
      t.q: {title: {en: Q}, formula: 2, examples: [{value: 3}]}
    """
    folder = pack(tmp_path, rules)
    tested, linted = run("rules", "test", folder), run("rules", "lint", "--rules", folder)
    assert (tested.exit_code, linted.exit_code) == (1, 1)
    assert "rules.yaml:5: t.q: expected 3, got 2" in tested.stdout
    for cause in ("clause is missing", "evidence is missing", "no `id` text", "No rule reads"):
        assert cause in linted.stdout
