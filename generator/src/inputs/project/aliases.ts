import type { ts } from "ts-morph";

/** Says which of the tsconfig's `paths` a missing module matches, if any. A lone `*` matches all, so it is ignored. */
export function aliasAdvice(specifier: string, { paths = {} }: ts.CompilerOptions): string | undefined {
  const alias = Object.keys(paths).find((key) => {
    const [before = "", after] = key.split("*");
    if (after === undefined) return key === specifier;
    return key !== "*" && specifier.startsWith(before) && specifier.endsWith(after);
  });
  return alias && `It matches ${JSON.stringify(alias)} in the tsconfig's paths, which leads to no file.`;
}
