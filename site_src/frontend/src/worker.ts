/** Entry point: runs `mechweb` off the page's thread, for one page or for all those of a visit. */

import type { Question } from "./runtime/messages";
import { Python } from "./runtime/python";

const settings = new URL(import.meta.url).searchParams;
const address = (name: string) => new URL(settings.get(name) ?? "", import.meta.url).href;

const start = () =>
  new Python({ runtime: address("runtime"), core: address("core"), notes: address("notes") });

// A shared worker waits for a question: a page with no calculator connects only to keep it alive.
const isShared = "onconnect" in self;
let python = isShared ? undefined : start();

function serve(port: MessagePort): void {
  port.onmessage = async ({ data }: MessageEvent<Question & { id: number }>) => {
    try {
      python ??= start();
      const work = "prepare" in data ? python.prepare(data.prepare) : python.respond(data.request);
      port.postMessage({ id: data.id, response: (await work) ?? "null" });
    } catch (error) {
      port.postMessage({ id: data.id, failure: String(error) });
    }
  };
}

// The reply to the question reports it.
self.onunhandledrejection = (event) => event.preventDefault();

if (isShared) addEventListener("connect", (event) => (event as MessageEvent).ports.forEach(serve));
else serve(self as unknown as MessagePort);
