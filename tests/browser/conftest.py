import pytest
from playwright.sync_api import sync_playwright

from tests.support.tools import require


@pytest.fixture(scope="module")
def browser():
    chromium = require("chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        yield browser
        browser.close()


@pytest.fixture
def visit(browser):
    """Opens a built page from disk. The test fails if the page logs an error or goes online."""
    faults, contexts = [], []

    def on_console(message):
        if message.type == "error":
            faults.append(message.text)

    def on_request(route):
        faults.append(route.request.url)
        route.abort()

    def open_page(path, width=1000, height=800, query="", **settings):
        contexts.append(
            browser.new_context(viewport={"width": width, "height": height}, **settings)
        )
        page = contexts[-1].new_page()
        page.on("console", on_console)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.route(lambda url: url.startswith(("http:", "https:")), on_request)
        page.goto(path.as_uri() + query)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
