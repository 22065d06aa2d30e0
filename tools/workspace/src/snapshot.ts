import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

function filesAt(path: string): string[] {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesAt(join(path, name))) : [path];
}

/** The contents of some files and folders at one moment. It needs no git, so uncommitted work counts as it is. */
export class Snapshot {
  readonly #paths: readonly string[];
  readonly #contents: ReadonlyMap<string, Buffer>;

  constructor(paths: readonly string[]) {
    this.#paths = paths;
    this.#contents = new Map(paths.flatMap(filesAt).map((file) => [file, readFileSync(file)]));
  }

  get files(): string[] {
    return [...this.#contents.keys()];
  }

  /** The files that have since been changed, added or removed. */
  changes(): string[] {
    const isSame = (file: string) => existsSync(file) && this.#contents.get(file)?.equals(readFileSync(file));
    return [...new Set([...this.files, ...this.#paths.flatMap(filesAt)])].filter((file) => !isSame(file)).sort();
  }

  restore(): void {
    for (const file of this.changes()) {
      const content = this.#contents.get(file);
      mkdirSync(dirname(file), { recursive: true });
      if (content) writeFileSync(file, content);
      else rmSync(file);
    }
  }
}
