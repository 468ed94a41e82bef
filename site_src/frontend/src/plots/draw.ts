/** Draws a plot with Observable Plot: under Node when the site is built, then in the browser. */

import * as Plot from "@observablehq/plot";
import type { Axis, Language, Mark, PlotView } from "../protocol";
import { pieces } from "../symbols";
import { frameOf } from "./frame";

const SIDES = {
  centre: {},
  above: { dy: -5, lineAnchor: "bottom" },
  below: { dy: 6, lineAnchor: "top" },
  left: { dx: -6, textAnchor: "end" },
  right: { dx: 6, textAnchor: "start" },
} as const;

const colour = (mark: Mark) => `var(--mw-${mark.tone})`;

function numberFormat(language: Language, digits: number) {
  const plain = (value: number) =>
    String(Number(value.toPrecision(digits)))
      .replace("-", "−")
      .replace(".", language === "fr" ? "," : ".");
  return (value: number): string => {
    const size = Math.abs(value);
    if (size === 0) return "0";
    if (size >= 1e-4 && size < 1e6) return plain(value);
    const [mantissa, power] = value.toExponential(digits - 1).split("e");
    const raised = String(Number(power)).replace(/./g, (c) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(c)] ?? "⁻");
    const lead = plain(Number(mantissa));
    return `${lead === "1" ? "" : `${lead}·`}10${raised}`;
  };
}

function drawMark(mark: Mark): Plot.Markish {
  const stroke = colour(mark);
  switch (mark.kind) {
    case "line":
      return Plot.line(mark.points, {
        stroke,
        strokeWidth: mark.thin ? 1.1 : 2,
        strokeDasharray: mark.dashed ? "5 4" : undefined,
        clip: "frame",
      });
    case "shape":
      return Plot.line(mark.points, {
        curve: "linear-closed",
        fill: stroke,
        fillOpacity: mark.opacity,
        stroke: mark.outlined ? stroke : "none",
        strokeWidth: 1.2,
        clip: "frame",
      });
    case "dots":
      return Plot.dot(mark.points, { r: 3, stroke, fill: mark.hollow ? "none" : stroke });
    case "label":
      return Plot.text([mark.at], { text: () => mark.text, fill: stroke, ...SIDES[mark.side] });
    case "arrow":
      return Plot.line([mark.start, mark.end], {
        stroke,
        strokeWidth: mark.both_ends ? 0.9 : 1.5,
        markerStart: mark.both_ends ? "arrow-reverse" : undefined,
        markerEnd: "arrow",
      });
    case "rule":
      return (mark.axis === "x" ? Plot.ruleX : Plot.ruleY)([mark.value], {
        stroke,
        strokeDasharray: "3 3",
        clip: "frame",
      });
  }
}

function tooltip(plot: PlotView, language: Language): Plot.Markish {
  const format = numberFormat(language, 4);
  const rows = plot.marks.flatMap((mark) =>
    mark.kind === "line" || mark.kind === "dots"
      ? mark.points.map(([x, y]) => {
          const where = `${format(x)} ${plot.x.unit}  |  ${format(y)} ${plot.y.unit}`;
          return { x, y, title: `${mark.label.replace(/[_{}]/g, "")}\n${where}`.trim() };
        })
      : [],
  );
  return Plot.tip(rows, Plot.pointer({ x: "x", y: "y", title: "title", fill: "var(--mw-paper)" }));
}

/** Turn `σ_x` in the drawn texts into an italic letter and a subscript. */
function setSymbols(svg: Element): void {
  for (const text of svg.querySelectorAll("text")) {
    const parts = pieces(text.textContent ?? "");
    if (text.children.length || parts.every((part) => part.role === "plain")) continue;
    let level = 0;
    text.textContent = "";
    for (const part of parts) {
      const span = svg.ownerDocument.createElementNS("http://www.w3.org/2000/svg", "tspan");
      const wanted = { sub: 3, sup: -4, plain: 0, letter: 0 }[part.role];
      span.textContent = part.text;
      span.setAttribute("class", `mw-${part.role}`);
      if (wanted !== level) span.setAttribute("dy", String(wanted - level));
      level = wanted;
      text.append(span);
    }
  }
}

interface Options {
  language: Language;
  width: number;
  /** Costs as much as the rest of the drawing, so it waits for a pointer. */
  withTooltip?: boolean;
  page?: Document;
}

export function drawPlot(plot: PlotView, { language, width, withTooltip, page }: Options) {
  const { x, y, ...size } = frameOf(plot, width);
  const tick = numberFormat(language, 5);
  const scale = (axis: Axis, domain: number[], pixels: number): Plot.ScaleOptions => {
    const decades = Math.log10((domain[1] ?? 1) / (domain[0] ?? 1));
    const step = Math.ceil(decades / Math.max(2, pixels / 45));
    const multiples = decades < 0.7 ? [1, 1.5, 2, 3, 4, 5, 6, 8] : decades <= 2.1 ? [1, 2, 5] : [1];
    const logTicks = () =>
      Array.from({ length: 121 }, (_, index) => index - 60)
        .filter((power) => power % step === 0)
        .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
        .filter((value) => value >= (domain[0] ?? 0) && value <= (domain[1] ?? 0));
    return {
      type: axis.log ? "log" : "linear",
      domain,
      reverse: axis.reverse,
      nice: !axis.domain && !plot.to_scale && !axis.log,
      axis: plot.bare ? null : true,
      grid: !plot.bare,
      ticks: axis.log ? logTicks() : Math.max(3, (pixels - 60) / (axis === plot.x ? 64 : 40)),
      tickSize: 3,
      tickFormat: tick,
      label: [axis.label, axis.unit && `(${axis.unit})`].filter(Boolean).join(" ") || null,
      labelArrow: "none",
    };
  };
  const svg = Plot.plot({
    ...size,
    document: page,
    className: "mw-svg",
    x: { ...scale(plot.x, x, width), labelAnchor: "right", labelOffset: 33 },
    y: { ...scale(plot.y, y, size.height), labelAnchor: "top" },
    marks: [...plot.marks.map(drawMark), withTooltip ? tooltip(plot, language) : null],
  });
  // The style sheet has these rules, and the picture is named once, as a whole.
  svg.querySelector("style")?.remove();
  for (const part of svg.querySelectorAll("[aria-label]")) part.removeAttribute("aria-label");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", plot.title);
  setSymbols(svg);
  return svg;
}

export type DrawPlot = typeof drawPlot;
