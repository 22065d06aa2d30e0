import { type Diagnostic, typeCheck } from "@autofluent/testing/compilers";
import { faultyFile, type PageProject } from "./page-project.js";

const OPTIONS = { types: ["node"], allowJs: true, checkJs: true, jsx: "preserve", lib: ["esnext", "dom"] };

function filesOf(project: PageProject): string[] {
  const faulty = (["fails", "throws"] as const).flatMap((fault) =>
    project.blocksThat(fault).map(({ file }) => faultyFile(file, fault)),
  );
  return [...project.blocks.map(({ file }) => file), ...faulty];
}

/**
 * Type-checks the blocks of all pages together, so that each library's declarations are read once. An import of
 * `/extend` changes the library's types in every file of its program, so those blocks have a second program. Those
 * marked `bundler` have a third.
 */
export async function compilePages(projects: readonly PageProject[]): Promise<Diagnostic[]> {
  const plain: string[] = [];
  const extended: string[] = [];
  const bundled: string[] = [];
  for (const project of projects) {
    for (const file of filesOf(project)) {
      const isBundled = project.blocks.some((block) => block.bundler && block.file === file);
      const isExtended = /^import ".*\/extend(\.js)?"/m.test(project.read(file));
      (isBundled ? bundled : isExtended ? extended : plain).push(project.path(file));
    }
  }

  const diagnostics: Diagnostic[] = [];
  for (const files of [plain, extended])
    if (files.length > 0) diagnostics.push(...(await typeCheck("7", files, OPTIONS)));
  if (bundled.length > 0) diagnostics.push(...(await typeCheck("7", bundled, { ...OPTIONS, module: "preserve" })));
  return diagnostics;
}
