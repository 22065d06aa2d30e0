// Reads the words in a member's name and in its doc comment.
import ts from "typescript";

/** `addInPlace` has the words `add`, `In` and `Place`, and `set2D` has `set` and `2` and `D`. */
export const wordsOf = (name: string): string[] => name.match(/\p{Lu}?\p{Ll}+|./gu) ?? [];

/** Whether a name's first word is one of a list that is separated by spaces. */
export const startsWithWord = (name: string, words: string): boolean =>
  words.split(" ").includes(wordsOf(name)[0] ?? "");

/** An overload's description, in lower case and on one line. */
export const descriptionOf = (checker: ts.TypeChecker, signature: ts.Signature): string =>
  ts.displayPartsToString(signature.getDocumentationComment(checker)).toLowerCase().replace(/\s+/g, " ");

/** The words of an overload's `@returns` tag, in lower case. */
export function returnsWordsOf(signature: ts.Signature): string[] {
  const tag = signature.getJsDocTags().find(({ name }) => /^returns?$/.test(name));
  return ts.displayPartsToString(tag?.text).toLowerCase().match(/\w+/g) ?? [];
}
