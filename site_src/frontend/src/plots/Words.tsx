import { memo } from "../memo";
import { pieces } from "../symbols";

const DROP = { sub: 3, sup: -4, plain: 0, letter: 0 };

/** The content of an SVG `text`, where `σ_x` becomes an italic letter and a subscript. */
export const Words = memo(({ text }: { text: string }) => {
  const parts = pieces(text);
  if (parts.every(({ role }) => role === "plain")) return text;
  return parts.map(({ role, text }, index) => (
    <tspan
      class={`mw-${role}`}
      dy={DROP[role] - DROP[parts[index - 1]?.role ?? "plain"] || undefined}
    >
      {text}
    </tspan>
  ));
});
