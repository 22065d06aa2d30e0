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
 * The `@internal`, `@private` or `@protected` tag that hides a symbol or a signature from the library's users. A tag on
 * either the getter or the setter hides the property. A tag on an interface that merges into a class does not hide the
 * class.
 */
export function hidingTag(source: Documented): string | undefined {
  const all = declarationsOf(source);
  const deciding = all.some(ts.isClassLike) ? all.filter(ts.isClassLike) : all;
  const tags = deciding.map((node) => tagsOn(node).find((tag) => /^@(internal|private|protected)$/.test(tag)));
  return all.some(ts.isAccessor) || tags.every(Boolean) ? tags.find(Boolean) : undefined;
}

/** The doc tags that a step copies from the library's member. Others, such as `@returns`, would be wrong for a step. */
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
 * A step's deprecation and doc comment. It is deprecated if any of `sources` is. Its comment is the first that is found
 * in `sources`, or else in `related`.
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
