import { memo } from "../memo";
import type { Mark } from "../protocol";
import { Rich } from "../symbols";

export function Swatch({ mark }: { mark: Mark }) {
  const colour = `var(--mw-${mark.tone})`;
  const dashed = mark.kind === "rule" || (mark.kind === "line" && mark.dashed);
  return (
    <svg viewBox="0 0 16 10" width="16" height="10" aria-hidden="true">
      {mark.kind === "shape" ? (
        <rect width="16" height="10" rx="2" fill={colour} fill-opacity={mark.opacity + 0.1} />
      ) : mark.kind === "dots" ? (
        <circle cx="8" cy="5" r="3" stroke={colour} fill={mark.hollow ? "none" : colour} />
      ) : (
        <path d="M0 5H16" stroke={colour} stroke-width="2" stroke-dasharray={dashed ? "4 2" : ""} />
      )}
    </svg>
  );
}

export const Legend = memo(({ marks }: { marks: Mark[] }) => {
  return (
    <div class="mw-legend">
      {marks.map(
        (mark) =>
          "label" in mark &&
          mark.label && (
            <span>
              <Swatch mark={mark} />
              <Rich text={mark.label} />
            </span>
          ),
      )}
    </div>
  );
});
