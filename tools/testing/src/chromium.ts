import { constants, createReadStream, createWriteStream, existsSync } from "node:fs";
import { access, mkdir, mkdtemp, rename, rm, stat, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createBrotliDecompress } from "node:zlib";
import { chromium } from "playwright-core";
import { extract } from "tar";
import { run } from "./run.js";
import { workspaceRoot } from "./scratch.js";

export interface Chromium {
  readonly executablePath: string;
  /** Variables that this build needs in order to start. */
  readonly env?: Readonly<Record<string, string>>;
}

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

const require = createRequire(import.meta.url);

async function isExecutable(file: string): Promise<boolean> {
  try {
    await access(file, constants.X_OK);
    return (await stat(file)).isFile();
  } catch {
    return false;
  }
}

/** Unpacks beside `folder` and renames, so that test processes that race each see a whole browser or none. */
async function unpack(archives: string, folder: string): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  const inflate = (name: string, sink: NodeJS.WritableStream) =>
    pipeline(createReadStream(join(archives, `${name}.br`)), createBrotliDecompress({ chunkSize: 1 << 21 }), sink);
  try {
    await inflate("chromium", createWriteStream(join(draft, "chromium"), { mode: 0o755 }));
    // Software WebGL, a font, and the shared libraries that a machine without a browser lacks.
    for (const name of ["swiftshader", "fonts", "al2023"]) {
      await inflate(`${name}.tar`, extract({ cwd: draft, preserveOwner: false }));
    }
    const fonts =
      '<dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir><cachedir prefix="xdg">fontconfig</cachedir>';
    await writeFile(join(draft, "fonts.conf"), `<fontconfig>${fonts}</fontconfig>`);
    await rename(draft, folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** The Linux build that `@sparticuz/chromium` carries, which needs no host but the npm registry. */
async function packagedChromium(cache: string): Promise<Chromium> {
  const archives = join(dirname(require.resolve("@sparticuz/chromium")), "../../bin");
  // The size tells one version of the package from the next.
  const folder = join(cache, `chromium-${(await stat(join(archives, "chromium.br"))).size}`);
  if (!existsSync(folder)) await unpack(archives, folder);
  return {
    executablePath: join(folder, "chromium"),
    env: { LD_LIBRARY_PATH: join(folder, "lib"), FONTCONFIG_PATH: folder },
  };
}

async function playwrightChromium(): Promise<Chromium> {
  const executablePath = chromium.executablePath();
  const cli = join(dirname(require.resolve("playwright-core/package.json")), "cli.js");
  if (!existsSync(executablePath)) await run(process.execPath, [cli, "install", "--no-shell", "chromium"]);
  return { executablePath };
}

/** The browser that `CHROME_PATH` names, or one on the `PATH`, or else one that is fetched. */
export async function findChromium(
  { CHROME_PATH, PATH = "" }: NodeJS.ProcessEnv = process.env,
  cache = join(workspaceRoot, "node_modules/.cache/autofluent"),
): Promise<Chromium> {
  if (CHROME_PATH) {
    if (await isExecutable(CHROME_PATH)) return { executablePath: CHROME_PATH };
    throw new Error(`CHROME_PATH is set to ${CHROME_PATH}, which is not an executable file.`);
  }
  for (const folder of PATH.split(delimiter).filter(Boolean)) {
    for (const command of COMMANDS) {
      const executablePath = join(folder, command);
      if (await isExecutable(executablePath)) return { executablePath };
    }
  }
  return process.platform === "linux" && process.arch === "x64" ? packagedChromium(cache) : playwrightChromium();
}
