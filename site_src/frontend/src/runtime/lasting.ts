/**
 * A worker that outlives the page, so that the next calculator finds Python running.
 *
 * A tab's first calculator has a worker of its own, which every browser can run. Only then is
 * this one started, from the browser's cache.
 */

const KEY = "mechweb worker";

/** Without `extendedLifetime`, a shared worker ends between two pages. */
function isSupported(): boolean {
  let asked = false;
  const options = {
    get extendedLifetime() {
      asked = true;
      return true;
    },
  };
  try {
    new SharedWorker("http://", options as WorkerOptions);
  } catch {
    // The options are read before the address is refused.
  }
  return asked;
}

/** The address of the worker that this tab has started, if any. */
export function lastingAddress(): string | null {
  try {
    return sessionStorage.getItem(KEY);
  } catch {
    return null; // storage is turned off
  }
}

export function joinLasting(address: string): SharedWorker | undefined {
  try {
    const options = { type: "module", extendedLifetime: true } as WorkerOptions;
    return new SharedWorker(address, options);
  } catch {
    return undefined;
  }
}

export function startLasting(address: string, calculator: string): void {
  if (!isSupported()) return;
  try {
    sessionStorage.setItem(KEY, address);
  } catch {
    return;
  }
  joinLasting(address)?.port.postMessage({ id: 0, prepare: calculator });
}

/** The browser ends it about half a minute after the last page that held it. */
export function keepLasting(): void {
  const address = lastingAddress();
  if (address) joinLasting(address);
}
