"""docs/tutorial.md, followed in a real browser with the tables that the page itself gives."""

import re
import shlex
import subprocess
import sys

import pytest
from pypdf import PdfReader

import kokoh
from kokoh.reporting.parts.findings import on_the_building
from pointing import drag
from served import served
from support import EXAMPLES, ROOT

MOST_ACTIONS = 60
PATIENCE = 300_000  # ms, for a loaded machine
TEXT = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
STRUCTURAL = ("tier1", "tier2", "sni", "sni2847")


def table_after(words):
    """The cells of the tutorial's next table, with its headings."""
    lines = re.search(r"(^ *\|.*\n)+", TEXT[TEXT.index(words) :], re.MULTILINE)[0].splitlines()
    rows = [[cell.strip() for cell in line.strip(" |").split("|")] for line in lines]
    return [rows[0], *rows[2:]]


class Newcomer:
    """Each click, drag, choice, filled field and paste is one action, and each is waited for."""

    def __init__(self, page):
        self.page, self.actions = page, 0

    def done(self):
        self.actions += 1
        self.page.wait_for_function(
            "() => !document.querySelector('#starting, [data-behind]')", polling=100
        )
        assert self.page.locator("[aria-invalid=true], .toast").all_inner_texts() == []

    def press(self, name, role="button"):
        assert f"**{name}**" in TEXT
        self.page.get_by_role(role, name=name).click()
        self.done()

    def go(self, name, address, role="link"):
        assert f"**{name}**" in TEXT
        self.page.get_by_role(role, name=name).first.click()
        self.page.wait_for_url(f"**/{address}*")
        self.done()

    def type(self, label, text, key="Tab"):
        box = self.page.get_by_label(label).locator("visible=true").first
        box.fill(text)
        box.press(key)
        self.done()

    def type_places(self, places):
        self.type("Or type the places", quoted(places), "Enter")

    def choose(self, label, option):
        self.page.get_by_label(label).select_option(option)
        self.done()

    def answer(self, heading):
        for question, answer in table_after(heading)[1:]:
            box = self.page.get_by_role("textbox", name=question, exact=True).or_(
                self.page.get_by_role("combobox", name=question, exact=True)
            )
            if box.evaluate("box => box.tagName") == "SELECT":
                starts = re.compile(rf"^{re.escape(answer)}(?![A-Z])")
                box.select_option(box.get_by_text(starts).first.get_attribute("value"))
            else:
                box.fill(answer)
                box.press("Tab")
            self.done()

    def paste(self, title, axis):
        cells = "\n".join("\t".join(row) for row in table_after(f"**{title}**"))
        self.page.locator(f'[name="fact:{axis}.name?row=0"]').click()
        self.done()
        self.page.evaluate("text => navigator.clipboard.writeText(text)", cells)
        self.page.keyboard.press("ControlOrMeta+V")
        self.done()

    def drag_as_told(self, words):
        """Along each line, such as A1 to A4, in the step that has these words."""
        step = next(line for line in TEXT.splitlines() if words in line)
        for start, end in re.findall(r"([A-G]\d) to ([A-G]\d)", step):
            drag(self.page, start, end)
            self.done()

    def download(self, name, path):
        with self.page.expect_download() as coming:
            self.press(name)
        coming.value.save_as(path)
        return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def quoted(text):
    assert f"`{text}`" in TEXT
    return text


def to_the_report(user, pdf):
    user.type("Name of the building", quoted("Ward"))
    user.go("Start", "facts", "button")
    user.press("SNI 1726:2019")
    user.press("SNI 2847:2019 concrete detailing")
    user.answer("## 1.")

    user.go("Draw the structure", "plan")
    user.type("Bay widths along x", quoted("6x6"))
    user.type("Bay widths along y", quoted("6; 2.4; 6"), "Enter")
    user.press("Fill the grid")
    user.paste("Stories", "story")
    for title, axis in (("column", "column"), ("beam", "beam"), ("infill", "panel")):
        user.paste(f"Marks: {title}", axis)

    user.press("Infill", "radio")
    user.drag_as_told("three cross walls")
    user.type("Height if partial", quoted("2.2"))
    user.type_places("A1-G1, A4-G4")
    user.choose("Story to show", "1")
    user.press("Erase", "checkbox")
    user.drag_as_told("mostly open")

    user.go("Next: Checklists", "checklists")
    user.press("Facts that would settle more")
    user.answer("## 4.")

    user.go("Results", "results")
    user.type("Engineer", "NAME OF THE ENGINEER")
    user.type("Licence number", "LICENCE 123")
    user.type("Date", "20 January 2027")
    return user.download("Download PDF", pdf)


def to_the_retrofit(user):
    user.go("Plan", "plan")
    user.press("Ratios", "radio")
    user.page.locator(".rated").first.wait_for(state="attached")
    user.paste("Marks: wall", "wall")
    user.press("Retrofit", "radio")
    user.press("New wall", "radio")
    user.drag_as_told("**New wall**")
    user.press("Separate infill", "radio")
    user.type_places("A1-G1, A4-G4")
    user.answer("New walls change the system")
    return user.page.locator("#planned").inner_text()


@pytest.fixture(scope="module")
def followed(browser, tmp_path_factory):
    """What the tutorial leaves behind."""
    folder = tmp_path_factory.mktemp("tutorial") / "buildings"
    folder.mkdir()
    with served(folder) as address:
        page = browser.new_page(permissions=["clipboard-read", "clipboard-write"])
        page.set_default_timeout(PATIENCE)
        faults = []
        page.on("pageerror", lambda fault: faults.append(fault))
        page.goto(address)
        user = Newcomer(page)
        report = to_the_report(user, folder.parent / "signed.pdf")
        left = {"report": report, "actions": user.actions, "file": folder / "ward.yaml"}
        left["reported"] = kokoh.evaluate(left["file"])
        left["planned"] = to_the_retrofit(user)
        page.close()
    assert faults == []
    return left


def verdicts(result):
    return {
        (check.id, *check.at.values()): check.status
        for check in result.checks
        if check.category in STRUCTURAL
    }


def test_the_report_takes_at_most_sixty_actions(followed):
    assert followed["actions"] <= MOST_ACTIONS
    assert f"The report takes {followed['actions']} " in TEXT
    cover, *pages = followed["report"]
    assert all(each in cover for each in ("NAME OF THE ENGINEER", "LICENCE 123", "January 2027"))
    assert "Tier 3 systematic evaluation" in pages[0]


def test_what_the_example_settles_is_settled_the_same(followed):
    example = verdicts(kokoh.evaluate(EXAMPLES / "infill-ward.yaml"))
    settled = {key: status for key, status in example.items() if status != "U"}
    assert {key[0].partition(".")[0] for key in settled} >= set(STRUCTURAL)
    drawn = verdicts(followed["reported"])
    assert {key: drawn.get(key) for key in settled} == settled


def test_the_tutorial_names_all_that_is_still_open(followed):
    named = {title for row in table_after("These stay U")[1:] for title in row[0].split("; ")}
    assert named == {
        each.node.title["en"]
        for each in on_the_building(followed["reported"])
        if each.status == "U" and each.lead.category in STRUCTURAL
    }


def test_the_retrofit_mends_the_soft_story_in_the_plan_alone(followed):
    assert "round 1" in followed["planned"].lower()
    assert verdicts(kokoh.evaluate(followed["file"])) == verdicts(followed["reported"])
    planned = kokoh.evaluate(kokoh.load(followed["file"], round=1))
    assert followed["reported"].status("tier1.soft_story") == "NC"
    assert planned.status("tier1.soft_story") == "C"


@pytest.mark.parametrize("command", re.findall(r"(?m)^kokoh (\w+ buildings/.*?) +#", TEXT))
def test_the_commands_run(followed, command):
    arguments = [sys.executable, "-m", "kokoh", *shlex.split(command)]
    ran = subprocess.run(arguments, cwd=followed["file"].parents[1], capture_output=True)
    assert ran.returncode == 0, ran.stderr
