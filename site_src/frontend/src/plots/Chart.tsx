/**
 * A plot as SVG: under Node when the site is built, then in the browser.
 *
 * Plotting libraries build a new picture each time, which alone takes half of a keystroke's budget.
 * Preact changes only the attributes that differ.
 */

import { useId } from "preact/hooks";
import { memo } from "../memo";
import type { Axis, Language, PlotView } from "../protocol";
import { type Frame, frameOf } from "./frame";
import { drawMark } from "./marks";
import { plotNumber } from "./numbers";
import { Words } from "./Words";

export interface ChartProps {
  plot: PlotView;
  language: Language;
  width: number;
  /** For a chart that is rendered on its own: tells it from the others of its page. */
  name?: string;
}

const titleOf = ({ label, unit }: Axis) => [label, unit && `(${unit})`].filter(Boolean).join(" ");

function Axes({ plot, language, width, frame }: ChartProps & { frame: Frame }) {
  const { x, y, left, right, top, bottom } = frame;
  const lines = (xEnds: string, yEnds: (pixel: number) => string) =>
    x.ticks.map((tick) => `M${x.pixel(tick)} ${xEnds}`).join("") +
    y.ticks.map((tick) => yEnds(y.pixel(tick))).join("");
  const grid = lines(`${top}V${bottom}`, (at) => `M${left} ${at}H${right}`);
  return (
    <g fill="currentColor">
      <path d={grid} stroke="currentColor" stroke-opacity="0.1" />
      <path d={lines(`${bottom}v3`, (at) => `M${left} ${at}h-3`)} stroke="currentColor" />
      <g text-anchor="middle">
        {x.ticks.map((tick) => (
          <text x={x.pixel(tick)} y={bottom + 18}>
            {plotNumber(tick, language, 5)}
          </text>
        ))}
      </g>
      <g text-anchor="end">
        {y.ticks.map((tick) => (
          <text x={left - 9} y={y.pixel(tick)} dy="4">
            {plotNumber(tick, language, 5)}
          </text>
        ))}
      </g>
      <text x={width - 3} y={plot.height - 3} text-anchor="end">
        <Words text={titleOf(plot.x)} />
      </text>
      <text x="3" y="12">
        <Words text={titleOf(plot.y)} />
      </text>
    </g>
  );
}

export const Chart = memo((props: ChartProps) => {
  const { plot, width, name = "" } = props;
  const frame = frameOf(plot, width);
  const { left, right, top, bottom } = frame;
  const id = `mw-frame-${name}${useId()}`;
  return (
    <svg
      class="mw-svg"
      role="img"
      aria-label={plot.title}
      viewBox={`0 0 ${width} ${plot.height}`}
      width={width}
      height={plot.height}
    >
      <clipPath id={id}>
        <rect x={left} y={top} width={right - left} height={bottom - top} />
      </clipPath>
      {!plot.bare && <Axes {...props} frame={frame} />}
      <g fill="none" stroke-linecap="round" stroke-linejoin="round">
        {plot.marks.map((mark) => drawMark(mark, frame, `url(#${id})`))}
      </g>
    </svg>
  );
});
