/**
 * Writes the address when typing pauses: each change makes the browser redraw its own bar and add
 * to its history, which would hold up the next keystroke.
 */

const PAUSE = 300;
const EDITING_KEY = /^(.|Backspace|Delete|Shift|Arrow\w+)$/u;

let pending = "";
let timer: ReturnType<typeof setTimeout> | undefined;

function flush(): void {
  clearTimeout(timer);
  if (!pending) return;
  try {
    history.replaceState(history.state, "", `?${pending}${location.hash}`);
    pending = "";
    dispatchEvent(new Event("mechweb:address"));
  } catch {
    // Safari limits how often the address may change.
    timer = setTimeout(flush, 1000);
  }
}

function flushUnlessEditing({ key }: KeyboardEvent): void {
  if (!EDITING_KEY.test(key)) flush();
}

export function writeAddress(query: string): void {
  pending = query;
  clearTimeout(timer);
  timer = setTimeout(flush, PAUSE);
  // A click or a shortcut may be about to copy, reload or leave the address.
  addEventListener("pointerdown", flush);
  addEventListener("keydown", flushUnlessEditing);
}
