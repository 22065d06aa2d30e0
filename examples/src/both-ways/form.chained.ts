// A newsletter form, in chains. form.plain.ts builds the same. It runs in a browser.
import { fluent } from "dom.autofluent";

export function createForm(subscribe: (address: string) => void, hint?: string): HTMLFormElement {
  const email = fluent(document.createElement("input"))
    .type("email")
    .name("email")
    .required(true)
    .doSetAttribute("aria-label", "Email")
    .doClassListAdd("field", "wide")
    .$ifDefined(hint, (input, text) => input.placeholder(text)).$value;

  const button = fluent(document.createElement("button"))
    .textContent("Subscribe")
    .doClassListAdd("primary")
    .$in("dataset", { action: "subscribe" });

  return fluent(document.createElement("form"))
    .$in("style", { display: "flex", gap: "8px", maxWidth: "30em" })
    .$add(email, button)
    .whenSubmit((event) => {
      event.preventDefault();
      subscribe(email.value);
      button.disabled(true).textContent("Thank you").doClassListRemove("primary");
    }).$value;
}
