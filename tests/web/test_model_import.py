"""The import page, with an ETABS model."""

import io

from made_up_model import model


def upload(site, text):
    site.holds()
    sent = site.post("/buildings/b.yaml/import", {"upload": (io.BytesIO(text.encode()), "m.e2k")})
    return site.client.get(sent.location).text


def test_the_structure_is_imported_with_one_button(site):
    assert "Import the structure of m.e2k" in upload(site, model(swap=[('"K1"', '"<K1>"')]))
    page = site.send({"export": "m.e2k", "as": "model", "model": "m.e2k"}, "import").text
    assert "Columns: 18." in page
    assert "ties are mostly defaults, and were not taken: &lt;K1&gt;" in page
    assert site.data["layout"]["columns"][0]["at"] == "A1:C3"
    for step in ("facts", "tables", "checklists", "results"):
        assert site.get(step).status_code == 200


def test_a_cut_model_leaves_the_building_as_it_was(site):
    upload(site, model()[:3000])
    before = site.text
    response = site.send({"export": "m.e2k", "as": "model"}, "import")
    assert (response.status_code, site.text) == (422, before)
    assert "cut short" in response.text
