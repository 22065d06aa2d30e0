import picomatch from "picomatch";

/**
 * Returns a test of paths against a pattern. `*` matches within one name, `**` matches across folders, and all else is
 * literal.
 */
export function matcherOf(pattern: string): (path: string) => boolean {
  // Other glob characters are escaped. picomatch reads `a**` as `a*`, so that is spelt out. It never lets a wildcard
  // match `..`, so a leading `../` is cut from the path below.
  const glob = pattern.replace(/[^\w*/.-]/gu, "\\$&").replace(/(?<=[^/])\*\*|\*\*(?=[^/])/g, "{*,*/**/*}");
  const matches = picomatch(glob, { dot: true, strictSlashes: true, windows: false });
  return (path) => matches(pattern.startsWith("**") ? path.replace(/^(\.\.\/)+/, "") : path);
}

/** The name by which a source file is imported: `a.ts` and `a.d.ts` give `a.js`, and `a.mts` gives `a.mjs`. */
export function runtimeName(file: string): string {
  return file.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js").replace(/\.jsx$/, ".js");
}

export const isSourceName = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
export const isTypedName = (file: string): boolean => /\.[cm]?tsx?$/.test(file);
