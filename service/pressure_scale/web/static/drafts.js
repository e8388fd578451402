"use strict";
// What is typed in a form is kept with the tab's entry in the history, so that Back and reload
// bring it back. Replacing that entry also makes it a plain visit, which sends no form again.

const page = document.querySelector("main[data-user]");
const postedForms = () => [...page.querySelectorAll("form[method=post]")];
const nameOf = (form) => new URL(form.getAttribute("action"), location).pathname + " " + form.querySelector("button")?.textContent;
// A confirmation holds only for the warning beside it, and a session's mark only for its session.
const NEVER_KEPT = ["csrf", "write:again"];
const SAID_ONCE = ["saved", "already", "left", "edited"];
let waiting;

function typedIn(form) {
  const isText = ([name, value]) => typeof value === "string" && !NEVER_KEPT.includes(name);
  return [...new FormData(form)].filter(isText);
}

function keepDrafts() {
  clearTimeout(waiting);
  const forms = Object.fromEntries(postedForms().map((form) => [nameOf(form), typedIn(form)]));
  history.replaceState({ user: page.dataset.user, forms }, "");
}

// Tells whether anything that the user can see has changed.
function restore(form, typed) {
  const valuesOf = (name) => typed.filter((pair) => pair[0] === name).map((pair) => pair[1]);
  let changed = false;
  for (const field of form.querySelectorAll("input[name], select[name], textarea[name]")) {
    const values = valuesOf(field.name);
    if (field.type === "file" || NEVER_KEPT.includes(field.name)) continue;
    if (field.type === "checkbox") {
      changed ||= field.defaultChecked !== values.includes(field.value);
      field.checked = values.includes(field.value);
    } else if (values.length) {
      changed ||= field.type !== "hidden" && field.value !== values[0];
      field.value = values[0];
    }
  }
  // These came with a preview: the file, and the reasons for excluding its rows.
  for (const [name, value] of typed) {
    if (!name.includes(":") || form.elements[name]) continue;
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    if (name.endsWith(":name")) {
      const hint = Object.assign(document.createElement("p"), { className: "hint" });
      hint.textContent = `Using ${value}. Choose a file to replace it.`;
      form.elements[name.slice(0, -":name".length)]?.after(hint);
      changed = true;
    }
  }
  for (const part of changed ? form.querySelectorAll("details:has(.fields)") : []) {
    part.open ||= [...part.querySelectorAll("input[type=text], textarea")].some((field) => field.value);
  }
  return changed;
}

function sayRestored(form) {
  const note = Object.assign(document.createElement("div"), { className: "note aside", role: "status" });
  const text = Object.assign(document.createElement("span"), { textContent: "This form holds what you typed before." });
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Start afresh" });
  button.addEventListener("click", () => {
    history.replaceState(null, "");
    location.reload();
  });
  note.append(text, button);
  form.before(note);
}

function arrive() {
  const address = new URL(location);
  if (SAID_ONCE.some((name) => address.searchParams.has(name))) {
    for (const name of SAID_ONCE) address.searchParams.delete(name);
    history.replaceState(history.state, "", address);
  }
  if ("posted" in page.dataset) return keepDrafts();
  if (history.state?.user !== page.dataset.user) return;
  for (const form of postedForms()) {
    const typed = history.state.forms[nameOf(form)];
    if (typed && restore(form, typed)) sayRestored(form);
  }
}

if (page) {
  arrive();
  page.addEventListener("input", () => {
    clearTimeout(waiting);
    waiting = setTimeout(keepDrafts, 300);
  });
  page.addEventListener("change", keepDrafts);
  page.addEventListener("submit", ({ submitter }) => {
    clearTimeout(waiting);
    // What goes into the next page's address must not come back beside this page's answer.
    if (submitter && "intoAddress" in submitter.dataset) history.replaceState(null, "");
    else keepDrafts();
  });
} else {
  history.replaceState(history.state, "");
}
