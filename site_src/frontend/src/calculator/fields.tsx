/** The controls of single fields. */

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { base64Of } from "../base64";
import { memo } from "../memo";
import type { ChoiceField, Field, NumberField, Option, TextField } from "../protocol";
import { fill, Rich } from "../symbols";
import type { Session } from "./Session";

interface Props<Kind> {
  session: Session;
  field: Kind;
  path: string;
  /** A cell leaves its refusal to its row, which has the width for it. */
  inRow?: boolean;
}

export const idOf = (path: string) => `mw-${path}`;

/** The options of a selector, with one more if a link brought a value that is none of them. */
export const Options = memo(({ options, chosen }: { options: Option[]; chosen: string }) => {
  const known = options.some(([key]) => key === chosen);
  return (
    <>
      {!known && <option value={chosen}>{chosen || "?"}</option>}
      {options.map(([key, label]) => (
        <option key={key} value={key}>
          {label}
        </option>
      ))}
    </>
  );
});

export function Refusal({ session, path }: { session: Session; path: string }) {
  const reason = session.view.errors[path];
  return reason ? (
    <p class="mw-refusal" role="alert" id={`${idOf(path)}-refusal`}>
      <Rich text={reason} />
    </p>
  ) : null;
}

function controlAttributes({ session, field, path }: Props<Field>) {
  const id = idOf(path);
  const refused = path in session.view.errors;
  const notes = [field.hint && `${id}-hint`, refused && `${id}-refusal`].filter(Boolean);
  return {
    id,
    name: path,
    "aria-invalid": refused,
    "aria-describedby": notes.join(" ") || undefined,
  };
}

function Labelled(props: Props<Field> & { children: ComponentChildren }) {
  const { session, field, path } = props;
  const note = session.view.readings[path]?.note;
  return (
    <div class={`mw-field mw-field-${field.kind}`}>
      <label for={idOf(path)} title={field.label}>
        {field.kind === "number" && field.symbol && (
          <span class="mw-symbol">
            <Rich text={field.symbol} />{" "}
          </span>
        )}
        <Rich text={field.label} />
      </label>
      <div class="mw-control">{props.children}</div>
      {field.hint && (
        <p class="mw-hint" id={`${idOf(path)}-hint`}>
          <Rich text={field.hint} />
        </p>
      )}
      {note && <p class="mw-reading">{note}</p>}
      {!props.inRow && <Refusal session={session} path={path} />}
    </div>
  );
}

function NumberControl(props: Props<NumberField>) {
  const { session, field, path } = props;
  const entry = session.entry(path);
  const reading = session.view.readings[path];
  // A unit typed in the text wins, so the selector shows it; choosing another takes it out.
  const unit = reading?.unit ?? entry.unit;
  const choose = (chosen: string) => {
    const text = reading && session.isAnswered ? reading.numberText : entry.text;
    session.edit(path, { unit: chosen, text });
  };
  return (
    <Labelled {...props}>
      <input
        {...controlAttributes(props)}
        type="text"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        placeholder={field.default || (field.optional ? session.word("optional") : "")}
        value={entry.text}
        onInput={(event) => session.type(path, event.currentTarget.value)}
      />
      {field.units.length > 0 && (
        <select
          class="mw-unit"
          data-unit-of={path}
          autocomplete="off"
          aria-label={fill(session.word("unitOf"), { name: field.label })}
          value={unit}
          onChange={(event) => choose(event.currentTarget.value)}
        >
          <Options options={field.units} chosen={unit} />
        </select>
      )}
    </Labelled>
  );
}

function ChoiceControl(props: Props<ChoiceField>) {
  const { session, field, path } = props;
  const chosen = session.entry(path).text || field.default;
  const none: Option[] = field.default ? [] : [["", "—"]];
  return (
    <Labelled {...props}>
      <select
        {...controlAttributes(props)}
        autocomplete="off"
        value={chosen}
        onChange={(event) => session.type(path, event.currentTarget.value)}
      >
        <Options options={[...none, ...field.options]} chosen={chosen} />
      </select>
    </Labelled>
  );
}

/** Null if the file is not text, or cannot be read. */
async function textOf(session: Session, file: File): Promise<string | null> {
  const content = await base64Of(file).catch(() => null);
  if (content === null) return null;
  return (await session.ask<{ text: string | null }>("text", { file: content })).text;
}

function TextControl(props: Props<TextField>) {
  const { session, field, path } = props;
  const [refused, setRefused] = useState(false);
  const open = async (file?: File) => {
    if (!file) return;
    const text = file.size <= 4 * field.maxLength ? await textOf(session, file) : null;
    setRefused(text === null);
    if (text !== null) session.type(path, text);
  };
  return (
    <Labelled {...props}>
      <textarea
        {...controlAttributes(props)}
        rows={6}
        wrap="off"
        autocomplete="off"
        spellcheck={false}
        value={session.entry(path).text}
        onInput={(event) => {
          setRefused(false);
          session.type(path, event.currentTarget.value);
        }}
      />
      <label class="mw-button mw-file">
        {session.word("openFile")}
        <input
          type="file"
          accept=".csv,.tsv,.txt,text/*"
          onChange={({ currentTarget }) => {
            // If Python fails, the calculator itself says so.
            open(currentTarget.files?.[0]).catch(console.error);
            currentTarget.value = "";
          }}
        />
      </label>
      {refused && (
        <p class="mw-refusal" role="alert">
          {fill(session.word("notATextFile"), { limit: field.maxLength })}
        </p>
      )}
    </Labelled>
  );
}

export function Control({ field, ...props }: Props<NumberField | ChoiceField | TextField>) {
  if (field.kind === "number") return <NumberControl field={field} {...props} />;
  if (field.kind === "choice") return <ChoiceControl field={field} {...props} />;
  return <TextControl field={field} {...props} />;
}
