"""A note and the page pick the same symbols, such as `p_0`, out of a calculator's wording."""

import re
from html import unescape

from mechweb.browser.schema import describe, opening_view
from mechweb.calculators import TOPIC_OF, find_calculator
from mechweb.engine.paths import flatten
from mechweb.notes.document import Symbol, with_symbols
from mechweb.views.reader import Reader
from site_src.packaging.assets import prepare_assets
from site_src.packaging.renderer import Renderer

WORDING = {"label", "symbol", "title", "hint", "remark", "text", "accuracy", "convention"}


def all_wording():
    for name in TOPIC_OF:
        schema = describe(find_calculator(name), Reader("fr"))
        for path, text in flatten([schema, opening_view(schema)["solution"]]):
            keys = path.split(".")
            if isinstance(text, str) and (keys[-1] in WORDING or "header" in keys):
                yield text


def on_the_page(markup):
    """Each piece as a string, or as a `Symbol`."""
    for index, piece in enumerate(re.split(r"(<var>.*?</var>(?:<su[bp]>.*?</su[bp]>)*)", markup)):
        if index % 2:
            parts = (re.findall(f"<{tag}>(.*?)</{tag}>", piece) for tag in ("var", "sub", "sup"))
            yield Symbol(*map("".join, parts))
        elif piece:
            yield unescape(piece)


def test_both_rules_read_every_wording_alike():
    renderer = Renderer(prepare_assets().frontend)
    texts = sorted({text for text in all_wording() if len(text) < 4 or re.search("[_^]", text)})
    assert len(texts) > 200
    try:
        drawn = {text: list(on_the_page(renderer.render("symbols", text=text))) for text in texts}
    finally:
        renderer.close()
    assert drawn == {text: with_symbols(text) for text in texts}
