/** Plots as one SVG file that needs nothing of the page, in the light palette. */

import { render } from "preact";
import type { Session } from "../../calculator/Session";
import { Chart } from "../../plots/Chart";
import { WIDE } from "../../plots/frame";
import { Swatch } from "../../plots/Legend";
import { Words } from "../../plots/Words";
import type { PlotView } from "../../protocol";

const MARGIN = 20;
const LINE = 18;
const HEIGHT = 320;

function Caption({ text, x, y }: { text: string; x: number; y: number }) {
  return (
    <text x={x} y={y} fill="var(--mw-ink)">
      <Words text={text} />
    </text>
  );
}

export function pictureOf(session: Session, plots: PlotView[]): string {
  const { language } = session.page.schema;
  let bottom = MARGIN / 2;
  const panels = plots.map((plot) => {
    const legend = plot.marks.flatMap((mark) => ("label" in mark && mark.label ? [mark] : []));
    // A title that lists several results would overrun, and the legend names them.
    const title = plot.title.length > 90 ? `${plot.title.slice(0, 90)}…` : plot.title;
    const top = bottom;
    bottom += HEIGHT + LINE * (legend.length + 2);
    return (
      <g transform={`translate(${MARGIN} ${top})`}>
        <Caption text={title} x={0} y={LINE - 4} />
        <g transform={`translate(0 ${LINE})`} style={{ color: "var(--mw-muted)" }} font-size="12">
          <Chart plot={{ ...plot, height: HEIGHT }} language={language} width={WIDE} />
        </g>
        {legend.map((mark, row) => (
          <g transform={`translate(48 ${HEIGHT + LINE * (row + 1)})`}>
            <Swatch mark={mark} />
            <Caption text={mark.label} x={22} y={9} />
          </g>
        ))}
      </g>
    );
  });
  const [width, holder] = [WIDE + 2 * MARGIN, document.createElement("div")];
  render(
    <svg
      width={width}
      height={bottom}
      viewBox={`0 0 ${width} ${bottom}`}
      font-family="sans-serif"
      font-size="13"
    >
      <title>{session.page.schema.title}</title>
      <rect width={width} height={bottom} fill="#fff" />
      {panels}
    </svg>,
    holder,
  );
  for (const chart of holder.querySelectorAll(".mw-svg")) chart.setAttribute("overflow", "visible");
  for (const letter of holder.querySelectorAll(".mw-letter"))
    letter.setAttribute("font-style", "italic");
  for (const index of holder.querySelectorAll(".mw-sub, .mw-sup"))
    index.setAttribute("font-size", "10");
  // The root keeps the light palette; the dark one is set on the body.
  const palette = getComputedStyle(document.documentElement);
  return new XMLSerializer()
    .serializeToString(holder.firstChild as Node)
    .replace(/var\((--mw-\w+)\)/g, (_, name: string) => palette.getPropertyValue(name).trim());
}
