import { defineConfig } from "autofluent";

const of = (object: string, members: string): string[] => members.split(" ").map((member) => `${object}.${member}`);

export default defineConfig({
  input: "lib:dom",
  out: "generated",
  extend: true,
  // There are thousands of setters, every page downloads them, and each ends in a call into the browser anyway.
  optimize: "size",
  flatten: [
    ...of("Element.classList", "add remove toggle replace"),
    // The styles that scripts change one at a time. `$in("style", { ... })` sets the hundreds of others.
    ...of("ElementCSSInlineStyle.style", "display visibility opacity cursor transform position top left width height"),
    ...of("ElementCSSInlineStyle.style", "setProperty removeProperty"),
  ],
  optIn: [
    // They hand back the node that they were given.
    ...of("Node", "appendChild insertBefore removeChild replaceChild"),
    "Element.insertAdjacentElement",
    "AudioNode.connect",
    // They answer whether the event was cancelled, or whether the attribute or token is there now.
    "EventTarget.dispatchEvent",
    "Element.toggleAttribute",
    ...of("DOMTokenList", "toggle replace"),
    // They return the old value, and the index of the rule.
    "CSSStyleDeclaration.removeProperty",
    "CSSStyleSheet.insertRule",
  ],
  // It is declared to return its own class, but makes a new node.
  exclude: ["Text.splitText"],
  containers: [{ add: "append", remove: "removeChild", children: "childNodes" }],
});
