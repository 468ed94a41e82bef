/** One calculator on one page: what was typed, the last answer, and whether they still agree. */

import type { Entries, Entry, PageData, Request, SolutionView, View } from "../protocol";
import { type Cause, Runtime, RuntimeFailure } from "../runtime/Runtime";
import { provisionalQuery } from "./address";
import { writeAddress } from "./addressBar";
import { blankEntry, type Form, fieldAt, openingForm } from "./form";

export class Session {
  form: Form;
  view: View;
  /** The last solution, which holds the layout steady while the inputs are refused. */
  shown: SolutionView | null;
  state: "loading" | "ready" | "error" = "loading";
  failure?: Cause;
  ignored: string[] = [];
  onChange = () => {};

  private runtime?: Runtime;
  private answered: Form;
  private asking?: Runtime;
  private followsAddress = false;

  constructor(readonly page: PageData) {
    this.form = this.answered = openingForm(page.schema);
    this.view = page.view;
    this.shown = page.view.solution;
  }

  /** Whether the view is the answer to the form as it stands. */
  get isAnswered(): boolean {
    return this.answered === this.form;
  }

  get isCurrent(): boolean {
    return this.isAnswered && this.view.solution !== null;
  }

  get request(): Request {
    return { calculator: this.page.schema.name, language: this.page.schema.language, ...this.form };
  }

  get query(): string {
    const provisional = () => provisionalQuery(this.form, this.page.schema.language);
    return (this.isAnswered && this.view.query) || provisional();
  }

  word(key: string): string {
    return this.page.words[key] ?? key;
  }

  entry(path: string): Entry {
    const entry = this.form.entries[path];
    if (entry && (entry.text || entry.unit)) return entry;
    return blankEntry(fieldAt(this.page.schema, path), this.form.system);
  }

  /** Take the form that a link holds, leaving the address as it came. */
  open(form: Form): void {
    this.form = form;
    this.followsAddress = true;
  }

  change(change: Partial<Form>): void {
    this.form = { ...this.form, version: this.page.schema.version, ...change };
    this.followsAddress = true;
    if (this.state !== "ready") writeAddress(this.query);
    void this.calculate(); // first, so that Python works while the form is redrawn
    this.onChange();
  }

  fill(entries: Entries): void {
    this.change({ entries: { ...this.form.entries, ...entries } });
  }

  edit(path: string, change: Partial<Entry>): void {
    this.fill({ [path]: { ...this.entry(path), ...change } });
  }

  type(path: string, text: string): void {
    this.edit(path, { text, language: this.page.schema.language });
  }

  /** Ask another action of `mechweb/browser/worker.py` about the form as it stands. */
  ask<Answer>(action: string, details: object = {}): Promise<Answer> {
    if (!this.runtime) return Promise.reject(new RuntimeFailure("crashed"));
    return this.runtime.ask<Answer>({ ...this.request, ...details, action });
  }

  connect(runtime: Runtime): void {
    this.runtime = runtime;
    this.state = "loading";
    this.onChange();
    void this.calculate();
  }

  retry(): void {
    if (!this.runtime) return;
    this.runtime.stop();
    this.connect(new Runtime(this.runtime.setup, true));
  }

  /** One request at a time; whatever is typed meanwhile goes in the next. */
  private async calculate(): Promise<void> {
    const runtime = this.runtime;
    if (!runtime || this.asking === runtime) return;
    this.asking = runtime;
    try {
      // Or Python would first answer a form that has changed since.
      if (this.state !== "ready") await runtime.ready;
      let asked: Form;
      let view: View;
      do {
        asked = this.form;
        view = await runtime.ask<View>(this.request);
      } while (asked !== this.form);
      this.accept(view);
    } catch (error) {
      this.state = "error";
      this.failure = error instanceof RuntimeFailure ? error.reason : "crashed";
      if (this.followsAddress) writeAddress(this.query);
    }
    this.asking = undefined;
    this.onChange();
  }

  private accept(view: View): void {
    const entries = { ...this.form.entries, ...view.rewritten };
    this.form = this.answered = { ...this.form, entries, convert: false };
    this.view = view;
    this.shown = view.solution ?? this.shown;
    this.state = "ready";
    if (this.followsAddress && view.query) writeAddress(view.query);
  }
}
