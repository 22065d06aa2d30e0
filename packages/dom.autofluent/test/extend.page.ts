// Runs in the browser: a sign-up form, built with extension methods.
import "dom.autofluent/extend";

const create = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag) => document.createElement(tag);

export const log: unknown[] = [];

export const form: HTMLFormElement = create("form")
  .withStyle("display: grid")
  .$in("style", (style) => style.withGap("8px"))
  .$in("classList", (classes) => classes.doAdd("sign-up"))
  .doClassListAdd("wide")
  .$add(
    create("label").$add(
      "Name",
      create("input")
        .$set({ name: "user", required: true, maxLength: 3 })
        .whenInput((event) => log.push(event.currentTarget.value)),
    ),
    create("select")
      .withName("plan")
      .$each(["free", "team"], (select, plan) => create("option").withText(plan).$addTo(select)),
    create("button")
      .withTextContent("<b>Join</b>")
      .whenClick(() => log.push("first click"), { once: true }),
  )
  .whenSubmit(function (event) {
    event.preventDefault();
    log.push(Object.fromEntries(new FormData(this)));
  })
  .$addTo(document.body);

/** Never called: the compiler is its test. */
export function types(input: HTMLInputElement, video: HTMLVideoElement): (EventTarget & Node)[] {
  // @ts-expect-error: `required` is a boolean.
  input.withRequired("yes");
  // @ts-expect-error: a data set holds only text, so it has no methods.
  input.dataset.$tap(() => {});
  // @ts-expect-error: an array is the language's own.
  [input].$tap(() => {});
  return [input, video.whenError(() => {}), document];
}
