import pytest

from tests.browser.driver import chromium, serving, violations, watch_policy


@pytest.fixture(autouse=True)
def policy_is_kept():
    violations.clear()
    yield
    assert not violations, "The content security policy was violated"


@pytest.fixture(scope="session")
def base(site):
    """The site's address, under a sub-path."""
    with serving(site) as url:
        yield url


@pytest.fixture(scope="session")
def browser():
    # Optimising Python's WebAssembly anew for each test would take longer than the test.
    with chromium("--js-flags=--liftoff-only") as launched:
        yield launched


@pytest.fixture
def context(browser, base):
    """A new visitor. The test fails if a request leaves the site or a script throws."""
    visitor = browser.new_context(
        viewport={"width": 1366, "height": 768},
        permissions=["clipboard-read", "clipboard-write"],
        service_workers="block",  # they would hide requests from `page.route`
    )
    visitor.set_default_timeout(60_000)
    watch_policy(visitor)
    faults = []
    inside = (base, "data:", "blob:", "file:")
    visitor.on(
        "request", lambda request: request.url.startswith(inside) or faults.append(request.url)
    )
    visitor.on("weberror", lambda error: faults.append(str(error.error)))
    yield visitor
    visitor.close()
    assert not faults


@pytest.fixture
def page(context):
    return context.new_page()
