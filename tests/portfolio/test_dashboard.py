"""The dashboard in a real browser."""

import csv

import pytest

import kokoh

HOSTILE = '</script><img src=x onerror="document.title=1"><!-- {{7*7}}'


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    """30 buildings, of which every third fails its drift check, and one bad row."""
    folder = tmp_path_factory.mktemp("dashboard")
    rows = [
        [f"Clinic {n}", 0.2 + n / 100, -7 - n / 10, 110 + n / 10, "" if n % 3 else "NC"]
        for n in range(29)
    ]
    rows += [[HOSTILE, 1.2, "", "", ""], ["<b>bad</b>", "<i>x</i>", "", "", ""]]
    with (folder / "list.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([["name", "site.sds", "lat", "lon", "sni.drift"], *rows])
    for lang in ("en", "id"):
        kokoh.batch(folder / "list.csv", folder / lang, standards="sni1726-2019", lang=lang)
    return folder


@pytest.fixture
def page(browser, out):
    page, faults, requests = browser.new_page(), [], []
    page.on("pageerror", lambda fault: faults.append(fault))
    page.on("request", lambda request: requests.append(request.url))
    page.goto((out / "en" / "dashboard.html").as_uri())
    yield page
    page.close()
    assert faults == []
    assert all(url.endswith("/dashboard.html") for url in requests)


def names(page):
    return page.locator("#ranking td button").all_inner_texts()


def test_users_text_stays_text(page):
    assert names(page)[0] == HOSTILE
    page.locator("#ranking td button").first.click()
    assert page.locator("img, #failed b, #failed i").count() == 0
    assert "<b>bad</b>" in page.inner_text("#failed")
    assert "no part of any standard" in page.inner_text("header")


def test_it_sorts_and_pages(page):
    page.click("th[data-key=name] button")
    assert names(page)[1:4] == ["Clinic 0", "Clinic 1", "Clinic 2"]
    page.click("#next")
    assert names(page) == [f"Clinic {n}" for n in range(24, 29)]
    assert page.inner_text("#range") == "26–30 of 30"


def test_it_filters_by_text_deficiency_and_place(page):
    page.fill("#search", "clinic 27")
    assert "Clinic 27" in names(page) and "Clinic 3" not in names(page)
    page.click("button[type=reset]")
    bar = page.locator("#deficiencies button", has=page.locator("b:text-is('10')"))
    assert "sni.drift" in bar.inner_text()
    bar.click()
    assert set(names(page)) == {f"Clinic {n}" for n in range(0, 29, 3)}
    page.click("button[type=reset]")
    page.locator("#located", has_text="29 of 30").wait_for()
    page.click("#plot")  # its centre
    assert names(page) == ["Clinic 14"]


def test_a_building_links_to_its_result(page, out):
    page.locator("#ranking td button").first.click()
    assert (out / "en" / page.get_attribute(".details a", "href")).is_file()


def test_it_speaks_indonesian(page, out):
    page.goto((out / "id" / "dashboard.html").as_uri())
    assert page.inner_text("#range") == "1–25 dari 30"
    assert "Perlu survei" in page.inner_text("#tiles")
    assert "," in page.locator("#ranking tbody td").nth(2).inner_text()


@pytest.mark.parametrize(
    ("latitude", "longitude", "is_land"),
    [
        (-7.5, 110.5, True),
        (-5.0, 110.5, False),
        (-0.8, 114.0, True),
        (39.0, 35.0, True),
        (43.0, 34.0, False),
    ],
)
def test_the_coastlines_part_land_from_sea(page, latitude, longitude, is_land):
    """Java, the Java Sea, Kalimantan, Anatolia and the Black Sea."""
    inside = "([x, y]) => plot.getContext('2d').isPointInPath(land, x, y, 'evenodd')"
    assert page.evaluate(inside, [longitude, latitude]) is is_land
    assert "Natural Earth" in page.inner_text("#locations")


def test_the_missing_facts_are_things_to_survey(page):
    listed = page.locator("#missing code").all_inner_texts()
    assert "layout" in listed
    assert not [name for name in listed if name.startswith("design.") or "stiffness" in name]
