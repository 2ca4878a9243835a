import io
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from gear_cad.reports import html
from tests.reports.browser import Browser, find_browser
from tests.reports.examples import AWKWARD, example

RED, ORANGE = (229, 35, 35), (240, 130, 0)


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    if not find_browser():
        pytest.skip("Chromium is not installed")
    running = Browser(tmp_path_factory.mktemp("profile"))
    yield running
    running.close()


@pytest.fixture
def page(browser, tmp_path):
    """Opens a report; afterwards, asserts that it raised nothing and fetched nothing."""
    path = tmp_path / "report.html"

    def show(report):
        path.write_text(html.render(report), encoding="utf-8")
        browser.open(path)
        return browser

    yield show
    assert browser.seen("Runtime.exceptionThrown") == browser.seen("Log.entryAdded") == []
    assert [sent["request"]["url"] for sent in browser.seen("Network.requestWillBeSent")] == [path.as_uri()]


def pixels(browser, canvas):
    return np.asarray(Image.open(io.BytesIO(browser.canvas(canvas))).convert("RGBA"), float)


def columns_in(picture, colour):
    """Where the picture has that hue, however it is shaded: from -1 at the left to 1 at the right."""
    hue = picture[..., :3] / picture[..., :1].clip(1)
    found = (np.abs(hue - np.array(colour) / colour[0]).max(axis=2) < 0.1) & (picture[..., 3] > 250)
    return 2 * np.nonzero(found)[1] / picture.shape[1] - 1


def test_choosing_a_finding_marks_its_faces_in_both_views(page):
    browser = page(example())

    assert browser.value("document.getElementById('degrees').value") == "90.0°"
    assert columns_in(pixels(browser, "section"), RED).min() > 0.3  # the one hole is far to the right
    assert columns_in(pixels(browser, "solid"), RED).mean() > 0.1

    browser.drag(".finding.warn")

    assert browser.value("document.querySelector('[aria-current] h2').textContent").split()[1] == "fit.pilot"
    for canvas in ("section", "solid"):
        picture = pixels(browser, canvas)
        assert columns_in(picture, RED).size == 0
        assert columns_in(picture, ORANGE).size > 100
    assert columns_in(pixels(browser, "section"), ORANGE).mean() == pytest.approx(
        0, abs=0.02
    )  # both sides of a bore


def test_dragging_turns_the_3d_view_and_leaves_the_section(page):
    browser = page(example())
    section = browser.canvas("section")

    browser.drag("#solid", dx=-340)  # about half a turn

    assert columns_in(pixels(browser, "solid"), RED).mean() < -0.1
    assert browser.canvas("section") == section


def test_the_gear_can_be_hidden(page):
    browser = page(example())
    covered = pixels(browser, "section")[..., 3].sum()

    browser.drag("#gear")

    assert 0 < pixels(browser, "section")[..., 3].sum() < covered / 2


def test_users_text_stays_text(page):
    browser = page(example(AWKWARD))

    assert browser.value("document.images.length") == 0
    for selector in ("h1", ".fail.finding p", ".waived .remark", "#where", "footer"):
        assert AWKWARD in browser.value(f"document.querySelector('{selector}').textContent")


def test_a_report_with_no_part_located_is_a_plain_list():
    text = html.render(replace(example(), mountings=()))

    assert "<script" not in text
    assert text.index("bolts.engagement") < text.index("Not checked (1)") < text.index("Agreed for housing")
