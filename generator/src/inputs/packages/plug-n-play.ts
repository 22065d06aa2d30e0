import path from "node:path";
import { ancestors, statOf } from "../../paths.js";

/** Whether Yarn keeps this project's packages in archives, where the compiler cannot find them. */
export function usesPlugAndPlay(cwd: string): boolean {
  const has = (folder: string, name: string) => statOf(path.join(folder, name)) !== undefined;
  const root = [...ancestors(cwd)].find((folder) => has(folder, "yarn.lock") || has(folder, ".pnp.cjs"));
  return root !== undefined && (has(root, ".pnp.cjs") || has(root, ".pnp.js"));
}

export const PLUG_AND_PLAY =
  "This project uses Yarn Plug'n'Play, and autofluent finds packages only in node_modules. " +
  "Run: yarn config set nodeLinker node-modules && yarn install";
