// Runs in the browser: a sign-up form, built as one chain.
import { inspector } from "@autofluent/testing/package/real-objects";
import { fluent } from "dom.autofluent";

const create = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag) => document.createElement(tag);

export const log: unknown[] = [];
export const typing = new AbortController();

export const form = fluent(create("form"))
  .style("display: grid")
  .$in("style", (style) => style.gap("8px"))
  .$in("classList", (classes) => classes.doAdd("sign-up", "wide"))
  .$add(
    fluent(create("label")).$add(
      "Name",
      fluent(create("input"))
        .name("user")
        .required(true)
        .maxLength(3)
        .whenInput((event) => log.push(event.currentTarget.value), { signal: typing.signal }),
    ),
    fluent(create("select"))
      .name("plan")
      .$each(["free", "team"], (select, plan) => select.$add(fluent(create("option")).text(plan))),
    fluent(create("input")).type("checkbox").name("terms").doSetAttribute("aria-label", "Terms"),
    fluent(create("button"))
      .textContent("<b>Join</b>")
      .whenClick(() => log.push("first click"), { once: true }),
  )
  .whenSubmit(function (event) {
    event.preventDefault();
    log.push(Object.fromEntries(new FormData(this)));
  })
  .$addTo(document.body).$value;

export { fluent };

export const inspect = inspector({
  fluent,
  containers: {
    HTMLElement: () => [create("div"), create("p")],
    DocumentFragment: () => [new DocumentFragment(), new Text("text")],
    ShadowRoot: () => [create("div").attachShadow({ mode: "open" }), create("p")],
  },
  samples: {
    FormDataEvent: () => new FormDataEvent("formdata", { formData: new FormData() }),
    HTMLDivElement: () => create("div"),
    ImageData: () => new ImageData(1, 1),
    Request: () => new Request("/"),
    Response: () => new Response(),
    URL: () => new URL(location.href),
  },
});
