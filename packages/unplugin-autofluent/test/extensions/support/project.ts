// Copies of the project's outputs, each with classes of its own to extend.
import { compile } from "../../../src/compile.js";
import { compileExtensions } from "../../../src/extensions/compile.js";
import { extensionsReader } from "../../../src/extensions/extensions.js";
import { host, type Language, project } from "../../support/project.js";

export type Output = "plain" | "routed";

for (const output of ["plain", "routed"]) {
  project.write({
    [`${output}-classes/widgets.js`]: "export class Widget {}\nexport class Button {}\nexport class Sensor {}",
    [`${output}-classes/out/extend.js`]: project.read(`${output}/extend.js`),
    [`${output}-classes/out/steps.json`]: project.read(`${output}/steps.json`),
  });
}

export const extendOf = (output: Output) => `./${output}-classes/out/extend.js`;

/** Compiles a module's chains and then its extension methods, as the plugin does. */
export async function compileWith(listed: string[], source: string, language: Language | "cjs" = "js") {
  const [id, options] = [project.path(`app.${language}`), { report: true }];
  const chains = await compile(source, id, host, options);
  const extensions = extensionsReader(listed, project.dir, true)();
  const { output, uncompiled } = await compileExtensions(chains, source, id, host, extensions, options);
  return { code: output?.code ?? source, map: output?.map, uncompiled };
}
