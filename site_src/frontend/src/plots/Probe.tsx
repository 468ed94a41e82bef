/** Shows the values of the point of a chart that is nearest to the pointer. */

import { least } from "d3-array";
import { useState } from "preact/hooks";
import type { Point } from "../protocol";
import { Rich } from "../symbols";
import { Chart, type ChartProps } from "./Chart";
import { frameOf, place } from "./frame";
import { plotNumber } from "./numbers";

const REACH = 40; // pixels

function nearest({ plot, width }: ChartProps, [x, y]: Point) {
  const frame = frameOf(plot, width);
  const { left, right, top, bottom } = frame;
  const candidates = plot.marks.flatMap((mark) =>
    (mark.kind === "line" || mark.kind === "dots" ? mark.points : []).flatMap((point) => {
      const at = place(frame, point);
      if (!at || at[0] < left || at[0] > right || at[1] < top || at[1] > bottom) return [];
      return [{ point, at, mark, distance: Math.hypot(at[0] - x, at[1] - y) }];
    }),
  );
  return least(
    candidates.filter(({ distance }) => distance < REACH),
    ({ distance }) => distance,
  );
}

export function ProbedChart(props: ChartProps) {
  const { plot, language, width } = props;
  const [pointer, setPointer] = useState<Point>();
  const follow = ({ currentTarget, clientX, clientY }: PointerEvent) => {
    const box = (currentTarget as Element).getBoundingClientRect();
    const scale = width / box.width;
    if (!plot.bare) setPointer([(clientX - box.left) * scale, (clientY - box.top) * scale]);
  };
  // A finger leaves as soon as it has tapped.
  const leave = ({ pointerType }: PointerEvent) => pointerType === "touch" || setPointer(undefined);
  const found = pointer && nearest(props, pointer);
  const amount = (value: number, unit: string) => `${plotNumber(value, language, 4)} ${unit}`;
  return (
    <div class="mw-probed" onPointerMove={follow} onPointerDown={follow} onPointerLeave={leave}>
      <Chart {...props} />
      {found && (
        <div
          class="mw-probe"
          style={{ "--x": found.at[0] / width, "--y": found.at[1] / plot.height }}
        >
          <span>
            {"label" in found.mark && found.mark.label && (
              <b>
                <Rich text={found.mark.label} />
              </b>
            )}
            {amount(found.point[0], plot.x.unit)} | {amount(found.point[1], plot.y.unit)}
          </span>
        </div>
      )}
    </div>
  );
}
