"""The plan editor in a real browser: by mouse, by keyboard and by touch."""

from textwrap import dedent

import pytest

import kokoh
from pointing import drag, spot
from small_layout import PORTAL
from support import EXAMPLES

SMALL = f"format: 1\nname: Small\nstandards: [asce41-17]{dedent(PORTAL)}"
WARD = {
    "story": "Lantai 2\t4\t120\t1.5\tpatient_room\nLantai 3\t3.8\t120\t1.5\tpatient_room\n"
    "Atap\t3.8\t120\t1\troof",
    "column": "K1\t40x40 cm\t8D19\tØ8-150\tnone\t90\t760\t30",
    "beam": "B1\t30x50 cm\t5D19\t3D19\tØ8-150/200\t90\t30",
    "panel": "P1\t110\t2.5",
}


@pytest.fixture
def opened(browser, address, folder):
    pages, faults = [], []

    def open_plan(name, text, **device):
        (folder / name).write_text(text, encoding="utf-8")
        clipboard = ["clipboard-read", "clipboard-write"]
        pages.append(page := browser.new_page(base_url=address, permissions=clipboard, **device))
        page.set_default_timeout(120_000)
        page.on("pageerror", lambda fault: faults.append(fault))
        page.goto(f"/buildings/{name}/plan")
        return page

    yield open_plan
    for page in pages:
        page.close()
    assert faults == []


def saved(page):
    page.locator("#saved", has_text="Saved in").wait_for(state="attached")


def choose(page, name):
    page.get_by_role("radio", name=name, exact=True).check()


def test_the_ward_is_drawn_from_nothing(opened, folder):
    page = opened("ward.yaml", "format: 1\nname: Ward\nstandards: [asce41-17]\n")
    page.get_by_label("Bay widths along x").fill("6x6")
    page.get_by_label("Bay widths along y").fill("6; 2.4; 6")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Fill the grid").click()
    for axis, cells in WARD.items():
        page.locator(f'[name="fact:{axis}.name?row=0"]').click()
        page.evaluate("text => navigator.clipboard.writeText(text)", cells)
        page.keyboard.press("ControlOrMeta+V")
    choose(page, "Infill")
    for line in ("A1-A4", "D1-D4", "G4-G1", "A2-G2", "A3-G3"):
        drag(page, *line.split("-"))
    page.get_by_label("Height if partial").fill("2.2")
    page.get_by_label("Or type the places").fill("A1-G1, A4-G4")
    page.keyboard.press("Enter")
    page.get_by_label("Story to show").select_option("1")
    page.get_by_label("Erase").check()
    drag(page, "C2", "G2")
    drag(page, "C3", "G3")
    saved(page)

    drawn, ward = (
        kokoh.load(path) for path in (folder / "ward.yaml", EXAMPLES / "infill-ward.yaml")
    )
    for kind in ("column", "beam", "infill", "slab"):
        assert drawn.labels[f"placed_{kind}"] == ward.labels[f"placed_{kind}"]
    weight = kokoh.evaluate(ward).value("story.weight", story=1)
    assert kokoh.evaluate(drawn).value("story.weight", story=1) == pytest.approx(weight)
    assert f"{weight:.0f}" in page.locator("#derived").inner_text()
    assert len(drawn.labels["infill_row"]) <= len(ward.labels["infill_row"])


def test_drawing_and_undoing_by_keyboard(opened, expect, folder):
    page = opened("keys.yaml", SMALL)
    page.get_by_role("application", name="The plan").press("ArrowUp")
    expect(page.locator("#said")).to_have_text("A2: Column K1 A2, stories 1")
    for key in ("3", "Shift+ArrowRight", "Enter"):
        page.keyboard.press(key)
    saved(page)
    assert kokoh.load(folder / "keys.yaml").labels["placed_wall"] == ["A2-B2 (1)"]
    page.keyboard.press("ControlOrMeta+Z")
    expect(page.locator("#paper .wall")).to_have_count(0)
    assert (folder / "keys.yaml").read_text(encoding="utf-8") == SMALL


def test_ratios_a_pushover_and_a_jacket_on_a_phone(opened, expect, folder):
    page = opened("phone.yaml", SMALL, has_touch=True, viewport={"width": 390, "height": 800})
    choose(page, "Ratios")
    expect(page.locator(".rated")).to_have_count(8)
    page.touchscreen.tap(*spot(page, "B2"))
    expect(page.locator("#member #trace")).to_contain_text("B2 (1)")

    choose(page, "Pushover")
    page.get_by_role("button", name="Run the pushover").tap()
    page.locator("#frame .hinge").first.wait_for()
    page.get_by_role("slider").press("Home")
    expect(page.locator("#frame .hinge")).to_have_count(0)

    page.route("**/plan/push?*", lambda route: route.abort())  # the new curve never comes
    page.locator('[name="fact:column.bars?row=0"]').fill("8D16")
    page.keyboard.press("Tab")
    saved(page)
    expect(page.locator("#out-of-date")).to_be_visible()

    choose(page, "Retrofit")
    page.touchscreen.tap(*spot(page, "A1"))
    page.locator("#plan-banner", has_text="PLANNED RETROFIT, ROUND 1").wait_for()
    assert "kind: jacket, at: A1" in (folder / "phone.yaml").read_text(encoding="utf-8")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
