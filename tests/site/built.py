"""Reading the built pages."""

from functools import cache

import lxml.html

ROOTS = ("", "fr/")


@cache
def parsed(path):
    return lxml.html.fromstring(path.read_text(encoding="utf-8"))


def page_at(site, address):
    return parsed(site / address / "index.html")
