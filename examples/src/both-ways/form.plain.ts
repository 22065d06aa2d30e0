// A newsletter form, in plain statements. form.chained.ts builds the same. It runs in a browser.

export function createForm(subscribe: (address: string) => void, hint?: string): HTMLFormElement {
  const email = document.createElement("input");
  email.type = "email";
  email.name = "email";
  email.required = true;
  email.setAttribute("aria-label", "Email");
  email.classList.add("field", "wide");
  if (hint != null) email.placeholder = hint;

  const button = document.createElement("button");
  button.textContent = "Subscribe";
  button.classList.add("primary");
  button.dataset.action = "subscribe";

  const form = document.createElement("form");
  form.style.display = "flex";
  form.style.gap = "8px";
  form.style.maxWidth = "30em";
  form.append(email, button);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    subscribe(email.value);
    button.disabled = true;
    button.textContent = "Thank you";
    button.classList.remove("primary");
  });
  return form;
}
