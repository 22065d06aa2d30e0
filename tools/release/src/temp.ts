import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface TempFolder extends Disposable {
  readonly dir: string;
}

export function createTemp(purpose: string): TempFolder {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), `autofluent-${purpose}-`)));
  return { dir, [Symbol.dispose]: () => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }) };
}
