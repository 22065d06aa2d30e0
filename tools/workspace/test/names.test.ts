import { expect, test } from "vitest";
import { namesFor } from "../src/add-library/names.js";

test.each([
  ["konva", "konva.autofluent", "@types/konva", "latest"],
  ["chart.js@^4.1", "chart.js.autofluent", "@types/chart.js", "^4.1"],
  ["@tweenjs/tween.js@25", "tweenjs-tween.js.autofluent", "@types/tweenjs__tween.js", "25"],
  ["@babylonjs/core", "babylonjs.autofluent", "@types/babylonjs__core", "latest"],
  ["@babylonjs/gui", "babylonjs-gui.autofluent", "@types/babylonjs__gui", "latest"],
  ["@xterm/xterm", "xterm.autofluent", "@types/xterm__xterm", "latest"],
  ["@_scope/name", "scope-name.autofluent", "@types/_scope__name", "latest"],
  ["JSONStream", "jsonstream.autofluent", "@types/JSONStream", "latest"],
])("%s becomes %s", (argument, name, types, wanted) => {
  expect(namesFor(argument)).toMatchObject({ name, types, wanted, typesOnly: false });
});

test.each(["", "../up", "two words", "--help", "@scope", "a@file:../b", 'a"b', "a/b"])("%j is refused", (argument) => {
  expect(() => namesFor(argument)).toThrow(`${JSON.stringify(argument)} is not an npm package name`);
});

test.each([
  ["@types/vscode@1.90", "vscode", "vscode.autofluent"],
  ["@types/figma__plugin", "@figma/plugin", "figma-plugin.autofluent"],
])("%s stands for a library that its host provides", (argument, library, name) => {
  expect(namesFor(argument)).toMatchObject({ library, name, types: argument.replace(/@[\d.]+$/, ""), typesOnly: true });
});
