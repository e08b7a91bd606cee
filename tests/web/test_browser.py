"""The app in a real browser, on a loopback server of the test's own."""

import re
import shutil
from urllib.parse import urlsplit

import pytest

import kokoh
from kokoh.web.building_folder import slug
from served import served
from support import EXAMPLES

# The hospital of examples/hospital.yaml, as Excel puts it on the clipboard.
STORIES = """Name\tStory height\tSeismic weight\tWall area x\tWall area y\tPenthouse\r
Lantai 2\t3.57\t27,802.45\t44.26\t53.56\t\r
Lantai 3\t3.57\t25,997.69\t44.26\t53.56\t\r
Lantai 4\t3.57\t27,900.50\t44.26\t53.56\t\r
Lantai 5\t5.00\t25,511.77\t62.00\t75.00\t\r
Atap\t3.57\t10,079.26\t44.26\t53.56\t\r
Atap 1\t0.97\t396.55\t\t\tyes\r
"""


@pytest.fixture
def page(browser, address):
    context = browser.new_context(
        base_url=address, permissions=["clipboard-read", "clipboard-write"]
    )
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on("console", lambda note: "Security Policy" in note.text and faults.append(note.text))
    page.on(
        "request", lambda request: request.url.startswith(address) or faults.append(request.url)
    )
    yield page
    context.close()
    assert faults == []


@pytest.fixture
def hospital(folder, request):
    return shutil.copyfile(
        EXAMPLES / "hospital.yaml", folder / f"{slug(request.node.name[-50:], 'b')}.yaml"
    )


def box(page, name):
    return page.locator(f'[name="{name}"]')


def type_in(page, name, text):
    box(page, name).fill(text)
    page.keyboard.press("Tab")


def statement(page, check):
    return page.locator(f'[id="{check}"]')


def test_from_blank_to_the_report(page, expect, folder):
    page.goto("/")
    page.get_by_label("Name of the building").fill("RSUD Uji")
    page.keyboard.press("Enter")
    page.wait_for_url("**/facts")  # the first page has boxes of the same names
    page.get_by_label("Risk category").select_option("IV")
    page.get_by_label("Building type").select_option("C2")
    for name, text in {
        "site.sds": "0.7403",
        "site.sd1": "0.5761",
        "hazard.sxs?hazard=BSE-1E": "0.65",
        "hazard.sxs?hazard=BSE-2E": "0.95",
        "hazard.sx1?hazard=BSE-1E": "0.45",
        "hazard.sx1?hazard=BSE-2E": "0.755",
        "concrete.fc": "25",
    }.items():
        type_in(page, f"fact:{name}", text)
    page.get_by_role("link", name="Next: Stories").click()

    wall_shear = page.locator("#so-far").get_by_role("link", name="NC Wall shear stress")
    box(page, "fact:story.name?row=0").click()
    expect(wall_shear).to_have_count(0)
    page.evaluate("text => navigator.clipboard.writeText(text)", STORIES)
    page.keyboard.press("ControlOrMeta+V")
    # V = 0.65 * 117,688 kN, and v = V / (1.5 * 44.26 m²) = 1.152 MPa against 0.830 MPa.
    expect(wall_shear).to_contain_text("1.39")

    wall_shear.click()
    expect(page.locator("#trace")).to_contain_text("1.152 MPa")
    expect(page.locator("#trace")).to_contain_text("given at rsud-uji.yaml")
    expect(page.locator("#rule")).to_contain_text("A.3.2.2.1")

    page.get_by_role("link", name="5 Results").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Tier 2")
    box(page, "fact:report.engineer").fill("The engineer")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download PDF").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")
    result = kokoh.evaluate(folder / "rsud-uji.yaml")
    assert result.status("tier1.wall_shear") == "NC"
    assert result.value("report.engineer") == "The engineer"


def test_a_checklist_by_keyboard(page, expect, hospital, tmp_path, jpeg):
    page.goto(f"/buildings/{hospital.name}/checklists")
    page.get_by_role("button", name="Answer by keyboard").click()
    expect(page.locator(".statement[data-status=U]").first).to_be_focused()
    checks = ["tier1.liquefaction", "tier1.slope_failure", "tier1.fault_rupture"]
    statement(page, checks[0]).focus()
    page.keyboard.type("cna")
    expect(page.locator("#saved")).to_contain_text("Saved in")
    answers = kokoh.load(hospital).answers
    assert [answers[check][None].status for check in checks] == ["C", "NC", "N/A"]

    statement(page, checks[1]).press("Enter")
    expect(box(page, f"note:{checks[1]}")).to_be_focused()
    page.keyboard.type("Cut slope")
    page.keyboard.press("Escape")
    (tmp_path / "slope.jpg").write_bytes(jpeg)
    box(page, f"photo:{checks[1]}").set_input_files(tmp_path / "slope.jpg")
    expect(statement(page, checks[1]).locator("img")).to_have_js_property("naturalWidth", 40)
    assert "note: Cut slope" in hospital.read_text(encoding="utf-8")


def test_one_key_does_not_pass_a_group(page, expect, hospital):
    page.goto(f"/buildings/{hospital.name}/checklists?part=nonstructural")
    group = page.locator(".statement.group[data-status=U]").first
    name, before = group.get_attribute("id"), set(kokoh.load(hospital).answers)
    group.get_by_role("button", name="C", exact=True).click()  # its question is dismissed
    group.press("c")
    first = page.locator(".card .statement:focus").get_attribute("id")
    page.keyboard.press("c")
    expect(statement(page, first)).to_have_attribute("data-status", "C")
    assert set(kokoh.load(hospital).answers) - before == {first} != {name}


def edit(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert old in text
    file.write_text(text.replace(old, new), encoding="utf-8")


def test_an_entry_is_saved_beside_an_outside_edit(page, expect, hospital):
    page.goto(f"/buildings/{hospital.name}/facts")
    box(page, "fact:concrete.fc").fill("30")
    edit(hospital, "400 MPa", "420 MPa")
    page.keyboard.press("Tab")
    expect(box(page, "fact:rebar.fy")).to_have_value("420")
    result = kokoh.evaluate(hospital)
    assert (result.value("concrete.fc"), result.value("rebar.fy")) == (30, 420)
    expect(page.locator("#alert")).to_be_hidden()


@pytest.mark.parametrize(("choice", "saved"), [("Save mine", "390"), ("Discard mine", "420")])
def test_an_entry_whose_field_changed_is_kept_on_the_page(page, expect, hospital, choice, saved):
    page.goto(f"/buildings/{hospital.name}/facts")
    box(page, "fact:rebar.fy").fill("390")
    edit(hospital, "400 MPa", "420 MPa")
    page.keyboard.press("Tab")
    expect(page.locator("#alert textarea")).to_have_value("390")
    expect(page.locator("#alert q")).to_have_text("420")
    assert kokoh.evaluate(hospital).value("rebar.fy") == 420
    page.get_by_role("button", name=choice).click()
    expect(page.locator("#alert")).to_be_hidden()
    expect(box(page, "fact:rebar.fy")).to_have_value(saved)
    assert kokoh.evaluate(hospital).value("rebar.fy") == int(saved)


LOW, HIGH = "  - {height: 4 m, weight: 900 kN}\n", "  - {height: 4 m, weight: 700 kN}\n"


@pytest.mark.parametrize(
    ("rows", "fits"),
    [
        (LOW + HIGH.replace("700", "750"), True),
        (LOW + HIGH + HIGH, True),
        (HIGH + LOW, False),
        (LOW + LOW + HIGH, False),
        (HIGH, False),
    ],
    ids=["edited", "appended", "reversed", "inserted", "removed"],
)
def test_an_entry_never_lands_in_a_row_that_moved(page, expect, hospital, rows, fits):
    hospital.write_text(f"format: 1\nstandards: [asce41-17]\nstories:\n{LOW}{HIGH}", "utf-8")
    page.goto(f"/buildings/{hospital.name}/tables")
    box(page, "fact:story.height?row=1").fill("3.3")
    edit(hospital, LOW + HIGH, rows)
    page.keyboard.press("Tab")
    expect(page.locator("#saved")).to_contain_text("Saved in" if fits else "Not saved")
    expect(page.locator("#alert textarea")).to_have_count(0 if fits else 1)
    assert ("3.3 m" in hospital.read_text(encoding="utf-8")) == fits


def test_entries_outlast_a_restart(page, expect, tmp_path):
    file = shutil.copyfile(EXAMPLES / "hospital.yaml", tmp_path / "b.yaml")
    tab, home = (page.context.new_page() for _ in range(2))
    with served(tmp_path) as own:
        tab.goto(f"{own.rstrip('/')}/buildings/b.yaml/facts")
        home.goto(own)
    type_in(tab, "fact:concrete.fc", "30")
    type_in(tab, "fact:rebar.fy", "390")
    expect(tab.locator("#alert textarea")).to_have_count(2)
    with served(tmp_path, urlsplit(own).port):
        tab.get_by_role("button", name="Try again").click()
        expect(tab.locator("#saved")).to_contain_text("Saved in")
        home.get_by_label("Name of the building").fill("Baru")
        home.keyboard.press("Enter")
        expect(home).to_have_url(re.compile("baru"))
    result = kokoh.evaluate(file)
    assert (result.value("concrete.fc"), result.value("rebar.fy")) == (30, 390)


def test_an_invalid_value_stays_marked_while_others_save(page, expect, hospital):
    page.goto(f"/buildings/{hospital.name}/facts")
    type_in(page, "fact:concrete.fc", "strong")
    type_in(page, "fact:building.height", "21")
    page.get_by_label("Risk category").select_option("II")
    expect(page.locator("#so-far")).not_to_contain_text("1.42")
    expect(box(page, "fact:concrete.fc")).to_have_attribute("aria-invalid", "true")
    expect(box(page, "fact:concrete.fc")).to_have_value("strong")
    type_in(page, "fact:concrete.fc", "30")
    expect(page.locator("#saved")).to_contain_text("Saved in")
    result = kokoh.evaluate(hospital)
    assert (result.value("concrete.fc"), result.value("building.height")) == (30, 21)


def test_typing_down_a_column_adds_rows(page, expect, folder):
    file = folder / "rows.yaml"
    file.write_text("format: 1\nstandards: [asce41-17]\n", encoding="utf-8")
    page.goto("/buildings/rows.yaml/tables")
    box(page, "fact:story.height?row=0").click()
    for height in ("4.2", "3.6", "3.5"):
        page.keyboard.type(f"{height}\n")
    expect(box(page, "fact:story.height?row=3")).to_be_focused()
    expect(page.locator("#saved")).to_contain_text("Saved in")
    assert kokoh.evaluate(file).value("building.height") == pytest.approx(11.3)


def test_no_page_is_wider_than_a_tablet(page, hospital):
    page.set_viewport_size({"width": 768, "height": 1024})
    for name in ("facts", "tables", "checklists", "results", "why/tier1.wall_shear", "import"):
        page.goto(f"/buildings/{hospital.name}/{name}?lang=id")
        assert page.evaluate("document.documentElement.scrollWidth") <= 768, name


def test_nothing_can_be_entered_until_the_script_that_saves_it_runs(page, expect, hospital):
    held = []
    page.route("**/saving.js", lambda route: held.append(route))
    with page.expect_request("**/saving.js"):
        page.goto(f"/buildings/{hospital.name}/facts", wait_until="commit")
    category = page.get_by_label("Risk category")
    expect(category).to_be_attached()
    expect(category).to_be_hidden()

    held[0].continue_()
    category.select_option("II")
    expect(page.locator("#saved")).to_contain_text("Saved in")
    assert kokoh.evaluate(hospital).value("building.risk_category") == "II"


def test_a_page_whose_script_fails_says_so_and_takes_no_entry(page, expect, hospital):
    page.route("**/saving.js", lambda route: route.abort())
    page.goto(f"/buildings/{hospital.name}/facts")
    expect(page.get_by_label("Risk category")).to_be_hidden()
    expect(page.get_by_text("allow JavaScript")).to_be_visible()


def test_a_row_of_the_layout_is_kept_until_it_is_whole(page, folder, expect):
    file = shutil.copyfile(EXAMPLES / "infill-ward.yaml", folder / "layout.yaml")
    page.goto("/buildings/layout.yaml/tables?open=layout.infills")
    mark, at = (page.locator(f'[name="fact:infill_row.{key}?row=4"]') for key in ("mark", "at"))
    mark.fill("P1")
    mark.press("Tab")
    expect(mark).to_have_attribute("aria-invalid", "true", timeout=60_000)
    at.fill("B1-B2")
    at.press("Tab")
    expect(page.locator('[name="fact:infill_row.at?row=5"]')).to_be_visible(timeout=60_000)
    expect(page.locator("[aria-invalid=true]")).to_have_count(0, timeout=60_000)
    assert "    - {mark: P1, at: B1-B2}\n" in file.read_text(encoding="utf-8")
