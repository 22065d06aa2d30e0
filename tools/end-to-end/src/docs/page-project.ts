import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { packageFolder } from "@autofluent/testing/pack";
import { run } from "@autofluent/testing/run";
import { Scratch } from "@autofluent/testing/scratch";
import { type CodeBlock, codeBlocks, commands } from "../code-blocks.js";
import { type Fault, faultyLines, withoutFaults } from "./claims.js";
import { type GeneratedExample, generateExample } from "./generate-example.js";

const FIXTURES = join(import.meta.dirname, "../../test/fixtures/docs");

/** The copy of a block that still has its lines with this fault. The block's own file has none. */
export const faultyFile = (file: string, fault: Fault): string => file.replace(/\.\w+$/, `.${fault}$&`);

/** A folder with a page's blocks as files, and with the inputs that its examples name but do not show. */
export class PageProject extends Scratch {
  readonly blocks: readonly CodeBlock[];
  readonly #fixtures: string;
  readonly #commands: readonly string[][];
  readonly #generated = new Map<string, Promise<GeneratedExample>>();

  constructor(parent: Scratch, page: string, markdown: string) {
    super(parent.path(page.replaceAll("/", "-")));
    this.blocks = codeBlocks(markdown);
    this.#commands = commands(markdown);
    this.#fixtures = join(FIXTURES, page.replace(/^docs\/|\.md$/g, ""));
  }

  blocksThat(fault: Fault): CodeBlock[] {
    return this.blocks.filter(({ code }) => faultyLines(code, fault).length > 0);
  }

  generated(file: string): Promise<GeneratedExample> {
    const result = this.#generated.get(file) ?? generateExample(this, file);
    this.#generated.set(file, result);
    return result;
  }

  /** Writes the files, and generates the outputs that they import. */
  async prepare(): Promise<void> {
    this.write({ "package.json": { type: "module" } });
    if (existsSync(this.#fixtures)) cpSync(this.#fixtures, this.dir, { recursive: true });
    for (const { file, code } of this.blocks) this.write({ [file]: withoutFaults(code, "fails", "throws") });
    for (const args of this.#commands)
      await run(process.execPath, [join(packageFolder("autofluent"), "bin/autofluent.js"), ...args], { cwd: this.dir });
    if (this.blocks.some(({ file }) => file === "autofluent.config.ts"))
      this.write((await this.generated("autofluent.config.ts")).files);
    // These come last, so that the generator does not take them for inputs.
    for (const { file, code } of this.blocksThat("fails")) this.write({ [faultyFile(file, "fails")]: code });
    for (const { file, code } of this.blocksThat("throws"))
      this.write({ [faultyFile(file, "throws")]: withoutFaults(code, "fails") });
  }
}
