import hashlib
import html
import io
import re
import shutil
from textwrap import dedent

import pytest
import yaml
from PIL import Image

import kokoh
from kokoh.web.app import create_app
from served import served
from support import EXAMPLES

HEADER = "format: 1\nname: B\nstandards: [asce41-17]\n"


class Site:
    """A served folder with the building b.yaml, and a client that behaves as its pages do."""

    def __init__(self, folder):
        folder.mkdir()
        self.folder, self.file = folder, folder / "b.yaml"
        self.client = create_app(folder).test_client()
        self.token = re.search(r'data-token="(.+?)"', self.client.get("/").text)[1]
        shutil.copyfile(EXAMPLES / "hospital.yaml", self.file)

    def holds(self, text=""):
        self.file.write_bytes((HEADER + dedent(text)).encode())

    @property
    def text(self):
        return self.file.read_text(encoding="utf-8")

    @property
    def data(self):
        return yaml.load(self.text, yaml.BaseLoader)

    @property
    def version(self):
        return hashlib.sha256(self.file.read_bytes()).hexdigest()

    @property
    def result(self):
        return kokoh.evaluate(self.file)

    def get(self, page="facts", **options):
        return self.client.get(f"/buildings/b.yaml/{page}", **options)

    def post(self, address, fields, **options):
        return self.client.post(address, data={"token": self.token, **fields}, **options)

    def send(self, fields, page="facts", **options):
        return self.post(
            f"/buildings/b.yaml/{page}", {"version": self.version, **fields}, **options
        )

    def change(self, fields, page="facts"):
        """The faults that the page then marks."""
        response = self.send(fields, page)
        assert response.status_code == 200, response.text
        return [html.unescape(text) for text in re.findall(r'"alert">(.*?) <b>', response.text)]

    def boxes(self, page="facts"):
        """The text in each box of a page, by its name."""
        found = re.findall(
            r'<input type="text".*? name="(.*?)".*? value="(.*?)"', self.get(page).text
        )
        return {html.unescape(name): html.unescape(value) for name, value in found}

    def upload(self, name, content):
        return self.post("/", {"upload": (io.BytesIO(content), name)})


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path / "served")


@pytest.fixture
def jpeg():
    saved = io.BytesIO()
    Image.new("RGB", (40, 30), "grey").save(saved, "JPEG")
    return saved.getvalue()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("served")


@pytest.fixture(scope="module")
def address(browser, folder):
    with served(folder) as address:
        yield address


@pytest.fixture
def expect(playwright):
    return playwright.expect
