import picomatch from "picomatch";

/** `*` stands for part of one name in a path, and `**` for any number of folders. All else stands for itself. */
export function matcherOf(pattern: string): (path: string) => boolean {
  // To picomatch, `**` within a name is just `*`, and no wildcard matches `..`.
  const glob = pattern.replace(/[^\w*/.-]/gu, "\\$&").replace(/(?<=[^/])\*\*|\*\*(?=[^/])/g, "{*,*/**/*}");
  const matches = picomatch(glob, { dot: true, strictSlashes: true, windows: false });
  return (path) => matches(pattern.startsWith("**") ? path.replace(/^(\.\.\/)+/, "") : path);
}

/** The name under which a module is imported: that of the JavaScript which it is, describes or compiles to. */
export function runtimeName(file: string): string {
  return file.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js").replace(/\.jsx$/, ".js");
}

export const isSourceName = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
export const isTypedName = (file: string): boolean => /\.[cm]?tsx?$/.test(file);
