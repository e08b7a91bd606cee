"""The box into which a calculator's text is pasted."""


def test_pasted_figures_are_saved_and_a_mismatch_is_shown(site):
    site.holds("site: {class: C}\n")
    assert "/buildings/b.yaml/hazard" in site.get().text
    page = site.send({"pasted": "Ss = 1,0\r\nS1 = 0,4\r\nSds = 0,95"}, "hazard")
    assert (page.status_code, "Mismatch" in page.text) == (200, True)
    assert site.result.value("site.ss") == 1.0
    assert site.result.status("sanity.calculator_short") == "NC"  # 2/3 of 1.2 is 0.8


def test_text_that_is_refused_stays_in_the_box(site):
    before = site.text
    page = site.send({"pasted": "</textarea> Ss = 1"}, "hazard")
    assert (page.status_code, site.text) == (422, before)
    assert "&lt;/textarea&gt; Ss = 1" in page.text


def test_a_file_changed_elsewhere_is_left_alone(site):
    before = site.text
    page = site.send({"pasted": "Ss = 1\nS1 = 0.4", "version": "old"}, "hazard")
    assert (page.status_code, site.text) == (409, before)
