const PER_FILE = 100;

/** Each class has members of every kind under names of its own, and refers to another class. */
function declareClass(index: number): string {
  // A tree in each file, three wide and so five deep.
  const place = index % PER_FILE;
  const base = place === 0 ? "Base" : `Class${index - place + Math.floor((place - 1) / 3)}`;
  return `export declare class Class${index} extends ${base} {
  size${index}: number;
  peer${index}?: Class${index - place + ((place + 7) % PER_FILE)};
  readonly offset${index}: Vector;
  reset${index}(hard?: boolean): void;
  measure${index}(): number;
  onChange${index}(handler: (value: number) => void): { dispose(): void };
}`;
}

const BASE = `export declare class Vector { x: number; y: number; set(x: number, y: number): this; }
export declare class Base { name: string; update(): void; }`;

/** The declaration files of a library with `classes` classes besides its two bases. Its entry is index.d.ts. */
export function syntheticLibrary(classes: number): Record<string, string> {
  const parts = Array.from({ length: classes / PER_FILE }, (_, part) => {
    const declarations = Array.from({ length: PER_FILE }, (_, place) => declareClass(part * PER_FILE + place));
    return [`part${part}`, `import { Base, Vector } from "./base.js";\n${declarations.join("\n")}`] as const;
  });
  const modules = [["base", BASE] as const, ...parts];
  const index = modules.map(([name]) => `export * from "./${name}.js";`).join("\n");
  return Object.fromEntries([...modules, ["index", index] as const].map(([name, text]) => [`${name}.d.ts`, text]));
}
