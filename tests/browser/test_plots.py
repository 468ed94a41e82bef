"""Plots, read as a reader would: against their own ticks."""

from math import exp, log

import pytest
from playwright.sync_api import expect
from pytest import approx

from tests.browser.driver import enter, results, visit

# The ticks of both axes as (text, pixel), and the centre of the last filled dot.
READ = """(svg) => {
  const ticks = (anchor, name) => [...svg.querySelectorAll(`g[text-anchor=${anchor}] > text`)]
    .map((text) => [text.textContent, Number(text.getAttribute(name))]);
  const dot = [...svg.querySelectorAll("path[fill][d*=a]")].pop();
  const { x, y, width, height } = dot.getBBox();
  const centre = [x + width / 2, y + height / 2];
  const screen = new DOMPoint(...centre).matrixTransform(svg.getScreenCTM());
  return [ticks("middle", "x"), ticks("end", "y"), centre, [screen.x, screen.y]];
}"""
LOST_CLIPS = """() => [...document.querySelectorAll(".mw-svg [clip-path]")].filter((mark) =>
  document.querySelector(mark.getAttribute("clip-path").slice(4, -1))?.parentNode
    !== mark.ownerSVGElement).length"""


def value_at(pixel, ticks, logarithmic=False):
    into, back = (log, exp) if logarithmic else (float, float)
    (low, start), (high, end) = (
        (into(float(text.replace(",", ".").replace("−", "-"))), at)
        for text, at in (ticks[0], ticks[-1])
    )
    return back(low + (high - low) * (pixel - start) / (end - start))


def test_the_peak_is_drawn_where_the_results_say_and_the_pointer_reads_it(page, base):
    visit(page, f"{base}fr/calculators/hertz-line/")
    enter(page, force="47 kN")
    shown, plot = results(page), page.locator(".mw-plot").nth(2)
    plot.scroll_into_view_if_needed()
    across, down, (x, y), on_screen = plot.locator("svg[role=img]").evaluate(READ)
    stress, depth = shown["max_von_mises"] / 1e6, shown["max_von_mises_depth"] * 1e3
    assert value_at(x, across) == approx(stress, rel=2e-3)
    assert value_at(y, down) == approx(depth, rel=2e-3)  # this axis runs downwards

    page.mouse.move(*on_screen)
    expect(plot.locator(".mw-probe")).to_contain_text(f"{stress:.0f} MPa | 0,")
    page.mouse.move(0, 0)
    expect(plot.locator(".mw-probe")).to_have_count(0)


def test_a_logarithmic_axis_places_the_readers_notch(page, base):
    visit(page, f"{base}calculators/stress-concentration/")
    enter(page, radius="1.2")
    across, _, (x, _), _ = page.locator(".mw-plot svg[role=img]").first.evaluate(READ)
    assert value_at(x, across, logarithmic=True) == approx(1.2 / 40, rel=2e-3)


@pytest.mark.parametrize("path", ["calculators/shaft/", "contact/", "shafts/fatigue/"])
def test_each_mark_is_clipped_by_its_own_plot_after_a_change(page, base, path):
    visit(page, base + path)
    page.select_option(".mw-example select", index=2)
    enter(page)
    assert page.locator(".mw-svg [clip-path]").count()
    assert page.evaluate(LOST_CLIPS) == 0
