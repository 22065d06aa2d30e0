// A newsletter form, with extension methods. form.plain.ts builds the same. It runs in a browser.
import "dom.autofluent/extend";

export function createForm(subscribe: (address: string) => void, hint?: string): HTMLFormElement {
  const email = document
    .createElement("input")
    .withType("email")
    .withName("email")
    .withRequired(true)
    .doSetAttribute("aria-label", "Email")
    .doClassListAdd("field", "wide")
    .$ifDefined(hint, (input, text) => input.withPlaceholder(text));

  const button = document
    .createElement("button")
    .withTextContent("Subscribe")
    .doClassListAdd("primary")
    .$in("dataset", { action: "subscribe" });

  return document
    .createElement("form")
    .$in("style", { display: "flex", gap: "8px", maxWidth: "30em" })
    .$add(email, button)
    .whenSubmit((event) => {
      event.preventDefault();
      subscribe(email.value);
      button.withDisabled(true).withTextContent("Thank you").doClassListRemove("primary");
    });
}
