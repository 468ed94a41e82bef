import { createContext } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { NARROW, WIDE } from "../plots/frame";
import { Legend } from "../plots/Legend";
import type { PlotView } from "../protocol";
import { Rich } from "../symbols";
import type { Session } from "./Session";

/** Gives a plot's SVG when the site is built. In the browser, that SVG stays until Python answers. */
export const Prerender = createContext<(plot: PlotView, width: number) => string>(() => "");

export function Figure({ session, plot }: { session: Session; plot: PlotView }) {
  const holder = useRef<HTMLDivElement>(null);
  const { draw } = session;
  const fullWidth = plot.wide ? WIDE : NARROW;
  const drawn = useRef("");
  const [pointed, setPointed] = useState<{ plot: PlotView; event: PointerEvent }>();
  const withTooltip = pointed?.plot === plot;
  const point = (event: PointerEvent) => withTooltip || plot.bare || setPointed({ plot, event });
  useLayoutEffect(() => {
    const element = holder.current;
    if (!draw || !element) return;
    // On a phone, a wide plot is drawn narrower rather than shrunk, to keep its text legible.
    const width = plot.wide
      ? Math.min(WIDE, Math.max(NARROW, element.clientWidth || WIDE))
      : NARROW;
    const isAsBuilt = session.isUntouched && element.firstChild && width === fullWidth;
    if (isAsBuilt && !withTooltip) return;
    const options = { language: session.page.schema.language, width, withTooltip };
    const drawing = JSON.stringify([plot, options]);
    if (drawing !== drawn.current) element.replaceChildren(draw(plot, options));
    drawn.current = drawing;
    // The new drawing has missed the move or the tap that asked for it.
    if (withTooltip)
      element.firstChild?.dispatchEvent(new PointerEvent("pointermove", pointed.event));
  }, [plot, draw, session, withTooltip]);
  const html = { __html: useContext(Prerender)(plot, fullWidth) };
  return (
    <figure class={plot.wide ? "mw-plot mw-wide" : "mw-plot"}>
      <figcaption>
        <Rich text={plot.title} />
      </figcaption>
      <div
        ref={holder}
        dangerouslySetInnerHTML={html}
        onPointerMove={point}
        onPointerDown={point}
      />
      <Legend marks={plot.marks} />
    </figure>
  );
}
