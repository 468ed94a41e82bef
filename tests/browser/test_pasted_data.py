"""From a file of test data to a bush: the text field, and the link between calculators."""

import pytest
from playwright.sync_api import expect
from pytest import approx

from tests.browser.driver import results, settle, visit

# A Mooney rubber with C1 = 0.4 MPa and C2 = 0.1 MPa.
SHEET = (
    "essai;élongation;contrainte (N/mm²)\r\n"
    "traction;2;1,575\r\ncisaillement pur;2;1,875\r\néquibiaxial;2;3,15\r\ntraction;4;3,346875\r\n"
)


def open_file(page, content):
    file = {"name": "tests.csv", "mimeType": "text/csv", "buffer": content}
    page.set_input_files(".mw-field:has(textarea[name=data]) input[type=file]", file)


def test_pasted_data_are_fitted_shared_and_carried_to_a_bush(page, base):
    visit(page, base + "fr/calculators/rubber-fit/")
    page.fill("textarea[name=data]", SHEET.replace(";", "\t"))
    settle(page)
    fitted = results(page)
    assert [fitted[name] for name in ("c1", "c2", "c3")] == approx([4e5, 1e5, 0], abs=1e-3)

    page.wait_for_url("**data=**")
    visit(page, page.url.replace("/fr/", "/"))
    assert results(page) == fitted

    page.click(".mw-handovers a[href*=bush-axial]")
    page.wait_for_url("**/calculators/bush-axial/**")
    settle(page)
    expect(page.locator("input[name=c1]")).to_have_value("0.4")
    assert results(page)["initial_stiffness"] == approx(349378.4489)  # Zahorski's (4.8)


@pytest.fixture
def fit_page(page, base):
    visit(page, base + "calculators/rubber-fit/")
    return page


def test_a_file_opens_in_each_encoding_of_spreadsheets(fit_page):
    for encoding in ("cp1252", "utf-16", "utf-16-le", "utf-8-sig"):
        open_file(fit_page, f"{encoding}\r\n{SHEET}".encode(encoding))
        shown = f"{encoding}\n{SHEET}".replace("\r", "")
        expect(fit_page.locator("textarea[name=data]")).to_have_value(shown)
        settle(fit_page)
        assert results(fit_page)["shear_modulus"] == approx(1e6)


def test_a_workbook_is_refused_until_text_is_given(fit_page):
    open_file(fit_page, b"PK\x03\x04\x00\x00")
    expect(fit_page.get_by_role("alert")).to_contain_text("CSV")
    fit_page.fill("textarea[name=data]", SHEET)
    expect(fit_page.get_by_role("alert")).to_have_count(0)
