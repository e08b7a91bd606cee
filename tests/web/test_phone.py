"""No page is wider than a phone."""

import shutil

import pytest

from served import served
from support import EXAMPLES

PAGES = ("facts", "tables", "plan", "checklists", "results", "import", "why/tier1.base_shear")


@pytest.fixture(scope="module")
def address(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    shutil.copyfile(EXAMPLES / "hospital.yaml", folder / "b.yaml")
    with served(folder) as address:
        yield address.rstrip("/")


@pytest.mark.parametrize("lang", ["en", "id"])
def test_every_page_fits_390_pixels(browser, address, lang):
    page = browser.new_page(viewport={"width": 390, "height": 800})
    for path in ("", *(f"buildings/b.yaml/{each}" for each in PAGES)):
        page.goto(f"{address}/{path}?lang={lang}&open=optional&open=columns", timeout=120_000)
        assert page.evaluate("document.documentElement.scrollWidth") <= 390, path
    page.close()
