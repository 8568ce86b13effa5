"""The HTML note in a real browser."""

import shutil

import pytest

playwright = pytest.importorskip("playwright.sync_api")

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
QUIET = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update"

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not on PATH")


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=QUIET.split())


@pytest.fixture(params=[True, False], ids=["script", "no script"])
def tab(request, browser, written):
    """The note, opened offline. It must ask for nothing else and complain of nothing."""
    context = browser.new_context(java_script_enabled=request.param, offline=True)
    opened, address, complaints, requests = context.new_page(), written("html").as_uri(), [], []
    opened.on("console", lambda message: complaints.append(message.text))
    opened.on("pageerror", complaints.append)
    opened.on("request", lambda each: requests.append(each.url))
    opened.goto(address)
    yield opened
    context.close()
    assert (complaints, requests) == ([], [address])


def test_a_reader_filters_the_elements_and_walks_from_a_verdict_to_an_input(tab):
    def shown():
        return [name.strip() for name in tab.locator(".matrix tbody tr:visible td:first-child").all_inner_texts()]

    assert shown() == ["passes", "barely-fails", "lacks-data"]
    tab.get_by_label("Failures (1)").check()
    assert shown() == ["barely-fails"]
    tab.get_by_label("Not checked (1)").check()
    assert shown() == ["lacks-data"]

    tab.locator(".matrix tbody tr:visible td:nth-child(2) a").click()
    line = tab.locator(":target .line.rule")
    for symbol in ("qref", "A′", "B′", "B"):
        line.locator("math a").get_by_text(symbol, exact=True).first.click()
        line = tab.locator(":target")
    assert line.is_visible()
    assert "Width of the base" in line.inner_text()
    assert "dossier, line 37" in line.inner_text()

    graph = tab.locator(".fold:has(:target) .dependencies")
    graph.locator("summary").click()
    graph.locator("a", has_text="Eccentricity along B").locator("rect").click(position={"x": 4, "y": 4})
    assert "Eccentricity along B" in tab.locator(":target").inner_text()


@pytest.mark.parametrize("tab", [True], indirect=True)
def test_on_a4_every_step_shows_and_nothing_runs_off_the_page(tab):
    tab.set_viewport_size({"width": round((210 - 28) / 25.4 * 96), "height": 1000})
    tab.emulate_media(media="print")
    assert tab.evaluate("[...document.querySelectorAll('.line')].every(line => line.checkVisibility())")
    assert tab.evaluate("document.documentElement.scrollWidth <= innerWidth")
