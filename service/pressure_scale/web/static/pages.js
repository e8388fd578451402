"use strict";

function showSectionsThatApply() {
  for (const section of document.querySelectorAll("[data-when]")) {
    const [name, ...values] = section.dataset.when.split(" ");
    section.hidden = !values.includes(section.closest("form").elements[name].value);
  }
}

function tickAll(box) {
  for (const other of document.querySelectorAll(`input[name="${box.dataset.ticks}"]`)) {
    other.checked = box.checked;
  }
}

document.addEventListener("change", ({ target }) => {
  showSectionsThatApply();
  if (target.dataset.ticks) tickAll(target);
});

document.addEventListener("click", ({ target }) => {
  if ("prints" in target.dataset) print();
});

// A second click must not write a second record.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.getAttribute("method") !== "post") return;
  const question = event.submitter?.dataset.confirm;
  if (form.hasAttribute("aria-busy") || (question && !confirm(question))) event.preventDefault();
  else form.setAttribute("aria-busy", "true");
});

addEventListener("pageshow", () => {
  for (const form of document.forms) form.removeAttribute("aria-busy");
  showSectionsThatApply();
  document.querySelector("[data-arrive]")?.focus();
});
