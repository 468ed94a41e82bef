/**
 * Entry point: stands in for Material's inline scripts, which the content security policy forbids.
 * It runs at the top of the body, so that a dark page is never painted light first.
 */

// One setting for both languages, and another for each site that shares the host.
const site = new URL("..", (document.currentScript as HTMLScriptElement).src).pathname;

function recall(key: string) {
  try {
    return JSON.parse(localStorage.getItem(`${site}.${key}`) ?? "null");
  } catch {
    return null; // the browser allows no storage
  }
}

function remember(key: string, value: unknown): void {
  try {
    localStorage.setItem(`${site}.${key}`, JSON.stringify(value));
  } catch {
    // The choice then lasts as long as the page.
  }
}

// Material's bundle keeps the palette through these two.
Object.assign(window, { __md_get: recall, __md_set: remember });

const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "slate" : "default";
document.body.dataset.mdColorScheme = recall("__palette")?.color?.scheme ?? preferred;
