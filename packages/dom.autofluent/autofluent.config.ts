import { defineConfig } from "autofluent";

export default defineConfig({
  input: "lib:dom",
  out: "generated",
  extend: true,
  // There are thousands of setters, every page downloads them, and each ends in a call into the browser anyway.
  optimize: "size",
  // Styles are spread over too many names to flatten: `$in("style", { ... })` sets those.
  flatten: ["add", "remove", "toggle", "replace"]
    .map((method) => `Element.classList.${method}`)
    .concat("ElementCSSInlineStyle.style.setProperty", "ElementCSSInlineStyle.style.removeProperty"),
  optIn: [
    // They hand back the node that they were given.
    "Node.appendChild",
    "Node.insertBefore",
    "Node.removeChild",
    "Node.replaceChild",
    "AudioNode.connect",
    // They answer whether the event was cancelled, or whether the attribute is there now.
    "EventTarget.dispatchEvent",
    "Element.toggleAttribute",
  ],
  containers: [{ add: "append", remove: "removeChild", children: "childNodes" }],
});
