import { ts } from "ts-morph";
import type { Signature } from "../../model/signature.js";

export type Documented = ts.Symbol | ts.Signature;

function declarationsOf(source: Documented): readonly ts.Node[] {
  if ("escapedName" in source) return source.declarations ?? [];
  return source.declaration ? [source.declaration] : [];
}

const tagsOn = (node: ts.Node): string[] => ts.getJSDocTags(node).map((tag) => `@${tag.tagName.text}`);

/** The doc tags written on a symbol or a signature, each with its `@`. */
export const tagsOf = (source: Documented): string[] => declarationsOf(source).flatMap(tagsOn);

/**
 * The tag, if any, by which upstream says that something is not for its users. One tagged accessor speaks for both,
 * but a tag on an interface that is merged into a type says nothing about the rest of it.
 */
export function hidingTag(source: Documented): string | undefined {
  const all = declarationsOf(source);
  const deciding = all.some(ts.isClassLike) ? all.filter(ts.isClassLike) : all;
  const tags = deciding.map((node) => tagsOn(node).find((tag) => /^@(internal|private|protected)$/.test(tag)));
  return all.some(ts.isAccessor) || tags.every(Boolean) ? tags.find(Boolean) : undefined;
}

/** Tags that are as true of a step as of its statement. Others speak of the return value or of the declaration. */
const KEPT_TAGS = new Set([
  "default",
  "defaultValue",
  "deprecated",
  "example",
  "param",
  "remarks",
  "see",
  "since",
  "throws",
]);

function proseOf(checker: ts.TypeChecker, source: Documented): string {
  const tags = source
    .getJsDocTags(checker)
    .filter(({ name }) => KEPT_TAGS.has(name))
    .map(({ name, text }) => `@${name}${name === "example" ? "\n" : " "}${ts.displayPartsToString(text)}`.trimEnd());
  const summary = ts.displayPartsToString(source.getDocumentationComment(checker));
  return [summary, ...tags].join("\n").replace(/\r\n?/g, "\n").trim();
}

/**
 * A step is deprecated if one of `sources` is. Its docs are those of the first that has any, and failing that,
 * those of the first of `related`.
 */
export function describe(
  { checker, docs: wanted }: { readonly checker: ts.TypeChecker; readonly docs: boolean },
  sources: readonly Documented[],
  related: readonly Documented[] = [],
): Pick<Signature, "deprecated" | "docs"> {
  const deprecated = sources.some((source) => tagsOf(source).includes("@deprecated"));
  for (const source of wanted ? [...sources, ...related] : []) {
    const prose = proseOf(checker, source);
    const docs = deprecated ? prose : prose.replace(/^@deprecated\b.*\n?/gm, "").trim();
    if (docs) return { deprecated, docs };
  }
  return { deprecated };
}
