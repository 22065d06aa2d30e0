import { testCases } from "./cases.js";

const point =
  "export interface P { x: number; readonly length: number; set(x: number): this; zero(): void; norm(): number; _raw: 1 }";

testCases({
  "setters, methods and set calls at any depth": {
    source: `${point} export interface A { readonly at: P; readonly box: { readonly size: P; wide: boolean } }`,
    target: { flatten: ["A.at.x", "A.at.zero", "A.box.size", "A.box.size.x"] },
    steps: ["setAt(x: number)", "atX(value: number)", "doAtZero()", "setBoxSize(x: number)", "boxSizeX(value: number)"],
  },
  "a wildcard takes what the rules allow, and reports the rest": {
    source: `${point} export interface A { readonly at: P }`,
    target: { flatten: ["A.at.*"] },
    steps: ["setAt(x: number)", "atX(value: number)", "doAtZero()"],
    skips: { "at.length": "readonly", "at.norm": "returns a value", "at._raw": "private by convention" },
  },
  "a method that is named in full or opted in may return a value": {
    source: `${point} export interface A { readonly at: P; readonly to: { count(): number } ; readonly from: P }`,
    target: { flatten: ["A.to.count", "A.from.n*"], optIn: ["P.norm"] },
    steps: ["setAt(x: number)", "setFrom(x: number)", "doToCount()", "doFromNorm()"],
  },
  "events, by their names or by the method that takes them": {
    source: `export interface L { on(name: "tap" | "drag", handler: () => void): number; onData(handler: () => void): () => void }
      export interface A { readonly top: L; readonly back: L }`,
    target: { flatten: ["A.top.tap", "A.back.on*"] },
    events: ["whenTopTap", "whenBackTap", "whenBackDrag", "whenBackData"].map((name) => `${name}(handler: () => void)`),
  },
  "subtypes get the steps, with their own nested types": {
    source: `export declare namespace n { class B { readonly at: { x: number } } } export declare class A extends n.B { readonly at: { x: 1; y: 2 } }`,
    target: { flatten: ["n.B.at.*"] },
    steps: ["atX(value: 1)", "atY(value: 2)"],
  },
  "a name that another step has stays with it, in any type": {
    source: `export interface B { atX(): void; doAtGo: 1; atY: string } export interface A { readonly at: { x: 1; y: 2; go(): void } }`,
    target: { flatten: ["A.at.*"] },
    steps: ["atX(value: 1)"],
    skips: {
      at: "readonly",
      "at.y": "atY is taken by `o.atY = value`",
      "at.go": "doAtGo is taken by `o.doAtGo = value`",
    },
  },
  "renames, prefixes and exclusions apply": {
    source: "export interface A { readonly at: { x: 1; y: 2; z: 3 } }",
    target: {
      flatten: ["A.at.*"],
      exclude: ["A.at.z"],
      rename: [{ property: "at.y", to: "up" }],
      prefixes: { setter: "with" },
    },
    steps: ["withAtX(value: 1)", "up(value: 2)"],
    skips: { at: "readonly", "at.z": "excluded by the target" },
  },
  "an object that may be missing is not gone through": {
    source: "export interface A { at?: { x: 1 } }",
    target: { flatten: ["A.at.x"] },
    steps: ["at(value: { x: 1 } | undefined)"],
    skips: { "at.*": "the object on the way may be missing" },
  },
});
