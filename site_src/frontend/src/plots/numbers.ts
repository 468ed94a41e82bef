import type { Language } from "../protocol";

/** A number on an axis or under the pointer, with a power of ten where it would be long. */
export function plotNumber(value: number, language: Language, digits: number): string {
  const plain = (number: number) =>
    String(Number(number.toPrecision(digits)))
      .replace("-", "−")
      .replace(".", language === "fr" ? "," : ".");
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e6)) return plain(value);
  const [mantissa, power] = value.toExponential(digits - 1).split("e");
  const raised = String(Number(power)).replace(/./g, (c) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(c)] ?? "⁻");
  const lead = plain(Number(mantissa));
  return `${lead === "1" ? "" : `${lead}·`}10${raised}`;
}
