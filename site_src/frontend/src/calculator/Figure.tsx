import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { NARROW, WIDE } from "../plots/frame";
import { Legend } from "../plots/Legend";
import { ProbedChart } from "../plots/Probe";
import type { PlotView } from "../protocol";
import { Rich } from "../symbols";
import type { Session } from "./Session";

export function Figure({ session, plot }: { session: Session; plot: PlotView }) {
  const figure = useRef<HTMLElement>(null);
  const [room, setRoom] = useState(WIDE);
  // On a phone, a wide plot is drawn narrower rather than shrunk, to keep its text legible.
  useLayoutEffect(() => {
    if (!plot.wide || !figure.current) return;
    const observer = new ResizeObserver(([entry]) => setRoom(entry?.contentRect.width || WIDE));
    observer.observe(figure.current);
    return () => observer.disconnect();
  }, [plot.wide]);
  const width = plot.wide ? Math.min(WIDE, Math.max(NARROW, Math.round(room))) : NARROW;
  return (
    <figure class={plot.wide ? "mw-plot mw-wide" : "mw-plot"} ref={figure}>
      <figcaption>
        <Rich text={plot.title} />
      </figcaption>
      <ProbedChart plot={plot} language={session.page.schema.language} width={width} />
      <Legend marks={plot.marks} />
    </figure>
  );
}
