// Compiled, never run.
import { fluent } from "dom.autofluent";
import type { Same } from "fluent-extensions/runtime";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

declare const input: HTMLInputElement;
declare const div: HTMLDivElement;
declare const image: HTMLImageElement;
declare const context: CanvasRenderingContext2D;

typeOf(fluent(input).value("a").required(true).doFocus({ preventScroll: true }).$value).is<HTMLInputElement>(true);
// @ts-expect-error: the wrong type
fluent(input).maxLength("3");
// @ts-expect-error: readonly
fluent(input).tagName("A");
// @ts-expect-error: an input's member
fluent(div).value("a");
// @ts-expect-error: it returns a value
fluent(input).doCheckValidity();
// @ts-expect-error: it returns a promise
fluent(image).doDecode();
fluent(image).$call("decode");

fluent(div).style("color: red").classList("a b").textContent(null).$set({ style: "color: red" });
fluent(div).$in("style", (style) => style.color("red").doSetProperty("--gap", "1px"));
// @ts-expect-error: it is read as an object, but written as text
fluent(div).style(input.style);

fluent(context).doDrawImage(image, 0, 0).doDrawImage(image, 0, 0, 8, 8).doDrawImage(image, 0, 0, 8, 8, 0, 0, 8, 8);
// @ts-expect-error: no such overload
fluent(context).doDrawImage(image, 0, 0, 8);

fluent(input).whenKeydown(function (event) {
  typeOf(event.key).is<string>(true);
  typeOf(event.currentTarget.value).is<string>(true);
  typeOf(this).is<HTMLInputElement>(true);
  // @ts-expect-error: events bubble, so the target may be any descendant
  typeOf(event.target.value);
});
fluent(div).whenClick((event: MouseEvent) => event.clientX, { capture: true, passive: true, once: true });
fluent(window).whenResize(() => {});
fluent(document)
  .title("a")
  .whenVisibilitychange(() => {});
// @ts-expect-error: a click has no key
fluent(div).whenClick((event: KeyboardEvent) => event.key);

fluent(div).$add("text", input, fluent(image)).$addTo(document.body).$addTo(document.createDocumentFragment());
// @ts-expect-error: not a node
fluent(div).$add(context);
// @ts-expect-error: text holds no children
fluent(div).$addTo(new Text());

fluent(document.querySelector("a"))?.title("x").href("/");
// @ts-expect-error: it may be missing
fluent(document.querySelector("a")).title("x");

export function disable<T extends HTMLButtonElement>(button: T): T {
  return fluent(button).disabled(true).doBlur().$value;
}

export class Counter extends HTMLElement {
  count = 0;

  connectedCallback(): void {
    fluent(this)
      .tabIndex(0)
      .$set({ count: 1 })
      .whenClick((event) => event.currentTarget.count++);
  }
}

declare const field: HTMLInputElement | HTMLTextAreaElement;
fluent(field).value("a").doSelect();
// @ts-expect-error: only one of them has it
fluent(field).rows(2);
typeOf(
  fluent(field)
    .$in("style", (style) => style.color("red"))
    .$in("ownerDocument.body", (body) => body.hidden(false))
    .$in("dataset", { touched: "yes" })
    .doSelect().$value,
).is<typeof field>(true);
// @ts-expect-error: a misspelt style
fluent(field).$in("style", { colour: "red" });

// Nested objects need no callback, so a narrowed property stays narrowed.
export function decorate(look: { color?: string; label?: string | null }): void {
  if (look.color === undefined) return;
  fluent(div)
    .doClassListToggle("dark", true)
    .styleDisplay("grid")
    .$in("style", { borderColor: look.color })
    .$in("dataset", { state: "open" })
    .$ifDefined(look.label, (chain, label) => chain.title(label));
}
// @ts-expect-error: a style is text
fluent(div).styleOpacity(1);
// @ts-expect-error: a misspelt style
fluent(div).$in("style", { colour: "red" });

declare const volume: AudioParam;
typeOf(fluent(volume).doSetValueAtTime(1, 0).doLinearRampToValueAtTime(0, 2).$value).is<AudioParam>(true);
typeOf(fluent(div).doAppendChild(input).$value).is<HTMLDivElement>(true);
// @ts-expect-error: it makes another node
fluent(new Text("ab")).doSplitText(1);

// The compiler does not know which element a selector finds, nor does it in the statement.
fluent(document.querySelector("#menu"))?.whenPointerdown((event) => typeOf(event.type).is<string>(true));
// @ts-expect-error: a plain Event
fluent(document.querySelector("#menu"))?.whenPointerdown((event) => event.clientX);

// The global object has about a thousand keys.
fluent(window).$in("location", { hash: "top" });
