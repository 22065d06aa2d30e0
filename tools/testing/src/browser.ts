import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";
import { type Browser, chromium, type JSHandle, type Page } from "playwright-core";
import { type Chromium, findChromium } from "./chromium.js";

export type { Browser, JSHandle, Page };

/** A file, or TypeScript source whose imports resolve from `resolveDir`. */
export type Entry = string | URL | { readonly contents: string; readonly resolveDir: string };

export interface PageOptions {
  /** The markup of the body, which is there before the entry runs. */
  readonly body?: string;
  readonly viewport?: { readonly width: number; readonly height: number };
  /** A browser to share between pages. By default each page starts its own. */
  readonly browser?: Browser;
  readonly esbuild?: BuildOptions;
}

const FLAGS = [
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Tests reach loopback only.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
  // WebGL in software, so that a machine's graphics card makes no difference.
  "--use-gl=angle",
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
];

const TIMEOUT = 120_000;

export async function launchBrowser(found?: Chromium): Promise<Browser> {
  const { executablePath, env } = found ?? (await findChromium());
  return chromium.launch({ executablePath, args: FLAGS, env: { ...process.env, ...env }, timeout: TIMEOUT });
}

async function bundle(entry: Entry, options: BuildOptions = {}): Promise<string> {
  const input: BuildOptions =
    typeof entry === "string" || entry instanceof URL
      ? { entryPoints: [entry instanceof URL ? fileURLToPath(entry) : entry] }
      : { stdin: { ...entry, loader: "ts" } };
  const { outputFiles } = await build({
    ...input,
    bundle: true,
    format: "esm",
    target: "es2022",
    loader: { ".css": "empty" },
    logLevel: "silent",
    ...options,
    write: false,
  });
  return outputFiles?.[0]?.text ?? "";
}

async function serve(script: string, body: string): Promise<Server> {
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body style="margin:0">${body}`;
  const server = createServer(({ url }, response) => {
    if (url === "/") response.writeHead(200, { "content-type": "text/html" }).end(html);
    else if (url === "/entry.js") response.writeHead(200, { "content-type": "text/javascript" }).end(script);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/**
 * Bundles `entry`, runs it on a page served from loopback, and calls `use` with the page and the entry's exports.
 * An uncaught error or a `console.error` in the page rejects. Imported style sheets are dropped: put them in `body`.
 *
 * @example
 * await withPage<typeof import("./form.js")>(new URL("form.ts", import.meta.url), async (page, exports) => {
 *   await page.click("button");
 *   expect(await exports.evaluate((form) => form.clicks)).toBe(1);
 * });
 */
export async function withPage<Exports = Record<string, unknown>>(
  entry: Entry,
  use: (page: Page, exports: JSHandle<Exports>) => unknown,
  { body = "", viewport = { width: 800, height: 600 }, browser: shared, esbuild }: PageOptions = {},
): Promise<void> {
  const server = await serve(await bundle(entry, esbuild), body);
  const errors: string[] = [];
  let opened: Browser | Page | undefined;
  try {
    const browser = shared ?? (opened = await launchBrowser());
    const page = await browser.newPage({ viewport });
    opened ??= page;
    page.setDefaultTimeout(TIMEOUT);
    page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await use(page, (await page.evaluateHandle<Exports>('import("/entry.js")')) as JSHandle<Exports>);
    // An error from the last action may still be queued in the page.
    await page.evaluate("new Promise((resolve) => setTimeout(resolve))");
  } catch (cause) {
    if (errors.length === 0) throw cause;
    errors.push(`and then: ${String(cause)}`);
  } finally {
    await opened?.close();
    server.close().closeAllConnections();
  }
  if (errors.length > 0) throw new Error(`The page reported errors:\n${errors.join("\n")}`);
}
