"""Conflicts, other sites, and the edge of the folder. Foreign names are only header values."""

import io
import mimetypes
import re
import shutil
import socket
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import openpyxl
import pytest

from kokoh.cli.serve import listen
from kokoh.web.app import create_app
from kokoh.web.background import analyses
from kokoh.web.guards import MOST_UPLOAD
from support import EXAMPLES, run, write

CHANGE = {"fact:concrete.fc": "30"}
MARKUP = "<script>alert(1)</script>"
PAGES = ("facts", "tables", "checklists?open=tier1.load_path", "results", "import")


def link(path, target):
    try:
        path.symlink_to(target)
    except OSError:
        pytest.skip("this account cannot make symbolic links")


@pytest.fixture
def outside(tmp_path):
    """A pack and a building beside the served folder."""
    write(tmp_path / "outside" / "pack.yaml", "format: 1\nid: firm\nversion: '1'\n")
    shutil.copyfile(EXAMPLES / "ward.yaml", tmp_path / "ward.yaml")
    return tmp_path / "outside"


def test_a_file_changed_elsewhere_is_not_overwritten(site):
    seen = site.version
    site.file.write_text(edited := site.text + "# from an editor\n", encoding="utf-8")
    response = site.send({**CHANGE, "version": seen})
    assert (response.status_code, site.text) == (409, edited)
    assert "changed elsewhere" in response.text


def test_a_file_changed_while_a_change_is_checked_is_not_overwritten(site, monkeypatch):
    edited, evaluate = site.text + "# from an editor\n", analyses.Result

    def evaluate_slowly(building):
        site.file.write_text(edited, encoding="utf-8")
        return evaluate(building)

    monkeypatch.setattr(analyses, "Result", evaluate_slowly)
    assert (site.send(CHANGE).status_code, site.text) == (409, edited)


def test_of_two_tabs_saving_at_once_only_one_wins(site):
    version = site.version

    def send(strength):
        fields = {"token": site.token, "version": version, "fact:concrete.fc": strength}
        tab = site.client.application.test_client()
        return tab.post("/buildings/b.yaml/facts", data=fields).status_code

    with ThreadPoolExecutor(2) as pool:
        codes = dict(zip(pool.map(send, ["30", "35"]), ["30 MPa", "35 MPa"], strict=True))
    assert codes.keys() == {200, 409}
    assert site.data["concrete"]["fc"] == codes[200]


def test_a_failed_write_leaves_the_file_whole(site, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    before = site.text
    monkeypatch.setattr(Path, "replace", refuse)
    assert "Cannot write it" in site.send(CHANGE).text
    assert (site.text, list(site.folder.iterdir())) == (before, [site.file])


def test_it_listens_on_loopback_only(site):
    server = listen(site.client.application, 0)
    try:
        assert server.socket.getsockname()[0] == "127.0.0.1"
    finally:
        server.close()


def test_scripts_have_their_type_whatever_the_system_says(tmp_path):
    mimetypes.add_type("text/plain", ".js")
    with create_app(tmp_path).test_client().get("/static/kokoh.js") as script:
        assert script.mimetype == "text/javascript"


def test_a_port_in_use_and_a_missing_folder_are_explained(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", tmp_path, "--no-browser", "--port", taken.getsockname()[1])
    assert (result.exit_code, "Try another --port" in result.stderr) == (2, True)
    assert "no such folder" in run("serve", tmp_path / "absent", "--no-browser").stderr


@pytest.mark.parametrize(
    "host", ["other.invalid", "localhost.other.invalid", "127.0.0.1.invalid:80"]
)
def test_another_host_name_gets_nothing(site, host):
    response = site.client.get("/", headers={"Host": host})
    assert response.status_code == 400
    assert site.token not in response.text


@pytest.mark.parametrize(
    ("fields", "headers"),
    [
        ({"token": ""}, {}),
        ({"token": "tébak"}, {}),
        ({}, {"Origin": "http://other.invalid"}),
        ({}, {"Origin": "http://localhost:1"}),
        ({}, {"Origin": "null"}),
        ({}, {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}),
        ({}, {"Sec-Fetch-Site": "same-site"}),
    ],
)
def test_a_cross_site_post_changes_nothing(site, fields, headers):
    before = site.text
    assert site.send(CHANGE | fields, headers=headers).status_code == 403
    assert site.post("/", {"name": "New", **fields}, headers=headers).status_code == 403
    assert (site.text, list(site.folder.iterdir())) == (before, [site.file])


def test_another_site_can_link_to_a_page_but_not_embed_it(site):
    def status(use):
        return site.get(headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": use}).status_code

    assert [status(use) for use in ("document", "image", "script", "iframe")] == [
        200,
        403,
        403,
        403,
    ]


def test_a_get_changes_nothing(site):
    before = site.text
    site.get(f"facts?fact:concrete.fc=30&token={site.token}&version={site.version}")
    assert site.text == before


def test_users_text_stays_text_and_no_script_is_inline(site):
    site.change({"name:": MARKUP, "note:tier1.load_path": MARKUP, "fact:story.name?row=0": MARKUP})
    for response in (site.client.get("/"), site.get("why/tier1.load_path"), *map(site.get, PAGES)):
        assert "&lt;script&gt;" in response.text
        assert re.findall(r"<script(?![^>]* src=\"/static/)| on\w+=|https?://", response.text) == []
        assert "script-src 'self';" in response.headers["Content-Security-Policy"]
        assert response.headers["X-Content-Type-Options"] == "nosniff"


def test_an_upload_over_the_limit_is_refused(site):
    response = site.client.post(
        "/",
        content_type="multipart/form-data; boundary=b",
        environ_overrides={"CONTENT_LENGTH": str(MOST_UPLOAD + 1)},
    )
    assert (response.status_code, "limit of 50 MB" in response.text) == (413, True)
    assert "limit of 2 MB" in site.upload("big.yaml", b"standards: []\n" + b"#" * 2_000_001).text
    assert list(site.folder.iterdir()) == [site.file]


def test_an_upload_does_not_lose_the_doubt_on_a_hidden_row(site, tmp_path_factory):
    path = tmp_path_factory.mktemp("survey") / "survey.xlsx"
    run("convert", EXAMPLES / "hospital.yaml", path)
    book = openpyxl.load_workbook(path)
    book["Story"].sheet_state = "hidden"
    book.save(path)
    response = site.upload("survey.xlsx", path.read_bytes())
    assert (response.status_code, "hidden" in response.text) == (422, True)
    assert list(site.folder.iterdir()) == [site.file]


def test_uploads_are_never_served_as_active_content(site, jpeg):
    drawing = f"<svg>{MARKUP}</svg>".encode()
    assert "not a picture" in site.change({"photo:tier1.mass": (io.BytesIO(drawing), "a.png")})[0]
    assert site.upload("page.html", drawing).status_code == 422
    (site.folder / "a.svg").write_bytes(drawing)
    (site.folder / "b.jpg").write_bytes(jpeg + drawing)
    (site.folder / "unnamed.jpg").write_bytes(jpeg)
    site.holds("answers: {tier1.mass: {photos: [a.svg, b.jpg]}}")
    assert b"script" not in site.get("photo/b.jpg").data
    for name in ("a.svg", "unnamed.jpg", "b.yaml", "..%2Fward.yaml"):
        assert site.get(f"photo/{name}").status_code == 404
    assert site.get("report.html").headers["Content-Disposition"].startswith("attachment")


@pytest.mark.parametrize("name", ["..%2Fward.yaml", "..%5Cward.yaml", "%2E%2E", "b.yaml%00"])
def test_an_address_cannot_leave_the_folder(site, outside, name):
    assert site.client.get(f"/buildings/{name}/results").status_code == 404


def test_an_upload_lands_in_the_folder_whatever_its_name(site):
    site.upload("../../b.yaml", site.file.read_bytes())
    site.upload("C:/Users/x/con.yaml", site.file.read_bytes())
    found = sorted(
        path.relative_to(site.folder).name for path in site.folder.parent.rglob("*.yaml")
    )
    assert found == ["b-2.yaml", "b.yaml", "con-building.yaml"]


@pytest.mark.parametrize(
    "line",
    [
        "rules: ../outside",
        "rules: [{outside}]",
        "report: {{logo: ../ward.yaml}}",
        "answers: {{tier1.mass: {{photos: ../ward.yaml}}}}",
    ],
)
def test_a_building_cannot_name_what_is_outside(site, outside, line):
    site.holds(line.format(outside=f'"{outside.as_posix()}"'))
    response = site.get()
    assert (response.status_code, "is outside the building" in response.text) == (422, True)


def test_rules_inside_the_folder_are_read_but_not_through_a_link(site, outside):
    shutil.copytree(outside, site.folder / "firm")
    site.holds("rules: firm")
    assert site.get().status_code == 200
    link(site.folder / "firm" / "more.yaml", outside.parent / "ward.yaml")
    assert "is outside the building" in site.get().text
    link(site.folder / "linked", outside)
    site.holds("rules: linked")
    assert "is outside the building" in site.get().text


def test_links_out_of_the_folder_are_neither_read_nor_written(site, outside, jpeg):
    link(site.folder / "ward.yaml", outside.parent / "ward.yaml")
    link(site.folder / "photos", outside)
    link(site.folder / "new.yaml", outside / "absent.yaml")
    assert "Bandar Lampung</a>" not in site.client.get("/").text
    assert "leads out of the folder" in site.client.get("/buildings/ward.yaml/results").text
    assert "leads out" in site.send({"photo:tier1.mass": (io.BytesIO(jpeg), "a.jpg")}).text
    assert "new-2.yaml" in site.post("/", {"name": "New"}).location
    assert [path.name for path in outside.iterdir()] == ["pack.yaml"]
