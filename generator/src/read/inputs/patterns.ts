/** `*` stands for part of one name in a path, and `**` for any number of folders. */
export function matcherOf(pattern: string): (path: string) => boolean {
  const wildcards: Record<string, string> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*" };
  const source = pattern.replace(/\*\*\/|\*\*?|[$()+.?[\\\]^{|}]/g, (token) => wildcards[token] ?? `\\${token}`);
  const expression = new RegExp(`^${source}$`);
  return (path) => expression.test(path);
}

/** The name under which a module is imported: that of the JavaScript which it is, describes or compiles to. */
export function runtimeName(file: string): string {
  return file.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js").replace(/\.jsx$/, ".js");
}

export const isSourceName = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
export const isTypedName = (file: string): boolean => /\.[cm]?tsx?$/.test(file);
