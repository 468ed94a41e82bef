/** Entry point: `<mech-calculator>`. It runs from the page's head, so that Python starts at once. */

import { hydrate, render } from "preact";
import { readAddress } from "./calculator/address";
import { Calculator } from "./calculator/Calculator";
import { Session } from "./calculator/Session";
import { Runtime } from "./runtime/Runtime";

const { name = "", worker = "" } = document.currentScript?.dataset ?? {};
const runtime = new Runtime({
  calculator: name,
  worker: new URL(worker, location.href).href,
});

// Until the element is defined, this flag hides results that a link or a keystroke has outdated.
const flagOutdated = () => document.documentElement.classList.add("mw-outdated");
if (location.search) flagOutdated();
const touchedEarly = new Set<EventTarget | null>();
const noteTouched = (event: Event) => {
  touchedEarly.add(event.target);
  flagOutdated();
};
addEventListener("input", noteTouched);

class MechCalculator extends HTMLElement {
  connectedCallback(): void {
    const mount = this.querySelector(".mw-mount");
    const data = this.querySelector("script")?.textContent;
    if (!mount || !data) return;
    removeEventListener("input", noteTouched);
    const early = [...this.querySelectorAll<HTMLInputElement>("input[name], textarea, select")]
      .filter((control) => touchedEarly.has(control))
      .map((control) => ({ control, value: control.value }));

    const session = new Session(JSON.parse(data));
    hydrate(<Calculator session={session} />, mount);
    session.onChange = () => {
      render(<Calculator session={session} />, mount);
      this.dataset.state = session.state;
      this.ariaBusy = String(session.state !== "error" && !session.isAnswered);
    };
    const { form, ignored } = readAddress(session.page.schema, location.search);
    session.ignored = ignored;
    if (form) session.open(form);
    for (const { control, value } of early) {
      control.value = value;
      control.dispatchEvent(new Event(control.matches("select") ? "change" : "input"));
    }
    session.connect(runtime);
  }
}

addEventListener("DOMContentLoaded", () =>
  customElements.define("mech-calculator", MechCalculator),
);
