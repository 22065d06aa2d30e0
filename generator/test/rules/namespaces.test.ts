import { testCases } from "./cases.js";

testCases({
  "a namespace's functions are methods, and only its let and var are writable": {
    source: `export declare namespace A {
      let width: number; var height: number; const depth: number;
      function draw(x: number): void; function area(): number; class Pen { ink: string } }`,
    steps: ["doDraw(x: number)", "height(value: number)", "width(value: number)"],
    skips: { depth: "readonly", area: "returns a value" },
  },
  "its chain never takes a type's name, and namespaces without functions or objects get none": {
    source: `export interface Dock { side: string }
      export declare namespace dock { function hide(): void }
      export declare namespace limits { const most: number; let LEAST: number }
      export declare namespace shapes { class Dot { size: number } }
      export declare class Uri { path: string }
      export declare namespace Uri { function register(): void }
      /** @internal */ export declare namespace secret { function reset(): void }`,
    chains: { Dock: "DockChain", dock: "DockNamespaceChain", "shapes.Dot": "ShapesDotChain", Uri: "UriChain" },
  },
  "a namespace's member gives way to any other that wants its name": {
    source: `export declare function open(): { run(): void };
      export declare namespace A { let doRun: boolean; function stop(): void }`,
    steps: ["doStop()"],
  },
  "patterns name a namespace as they do a type": {
    source: "export declare namespace A { function show(): Promise<void>; function hide(): void }",
    target: { optIn: ["A.show"], exclude: ["A.hide"] },
    steps: ["doShow()"],
  },
});
