"""The HTML report in a real browser."""

import pytest

import kokoh
from kokoh.reporting.rendering import render_report
from support import EXAMPLES


@pytest.fixture(scope="module")
def page(browser):
    report = render_report(kokoh.evaluate(EXAMPLES / "hospital.yaml"), "html", "id")
    page = browser.new_page(viewport={"width": 390, "height": 800})
    page.set_content(report.decode())
    yield page
    page.close()


def test_it_fits_a_phone_with_every_trace_open(page):
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_the_register_is_filtered_without_a_script(page):
    rows = page.locator(".filtered tbody tr:visible")
    everything = rows.count()
    page.get_by_label("Urgensi").select_option("Jangka pendek")
    assert 0 < rows.count() < everything
    assert all("Jangka pendek" in text for text in rows.all_inner_texts())
    page.get_by_label("Urgensi").select_option("Semua")
    assert rows.count() == everything
