import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the checkout. */
export const workspaceRoot = join(dirname(fileURLToPath(import.meta.url)), "../../..");

/** Contents by relative path. Anything but text and bytes is written as JSON. */
export type Files = Readonly<Record<string, string | Uint8Array | object>>;

/** A temporary folder. Declare it with `using`, or call `remove`. */
export class Scratch implements Disposable {
  constructor(readonly dir: string) {}

  path(...parts: string[]): string {
    return join(this.dir, ...parts);
  }

  read(file: string): string {
    return readFileSync(this.path(file), "utf8");
  }

  write(files: Files): this {
    for (const [file, content] of Object.entries(files)) {
      const isRaw = typeof content === "string" || content instanceof Uint8Array;
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    }
    return this;
  }

  /** Makes the package in `folder` importable as `name`. */
  link(name: string, folder: string): this {
    const link = this.path("node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(folder), link, "junction");
    return this;
  }

  remove(): void {
    rmSync(this.dir, { recursive: true, force: true, maxRetries: 3 });
  }

  [Symbol.dispose](): void {
    this.remove();
  }
}

/**
 * Makes an ES module project in the system's temporary folder. With `inside`, it goes into that package's
 * `.scratch/` instead, where the package's dependencies resolve.
 */
export function createScratch(files: Files = {}, { inside }: { readonly inside?: string } = {}): Scratch {
  const parent = inside === undefined ? tmpdir() : join(inside, ".scratch");
  mkdirSync(parent, { recursive: true });
  const dir = realpathSync(mkdtempSync(join(parent, "autofluent-")));
  return new Scratch(dir).write({ "package.json": { private: true, type: "module" }, ...files });
}
