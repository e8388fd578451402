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
  const carrier = target.closest("[data-carries]");
  if (carrier && target.href) {
    const form = document.getElementById(carrier.dataset.carries);
    target.search = new URLSearchParams(new FormData(form));
  }
});

// A browser cannot send a file that was edited after it was chosen, and would leave the page.
async function sendIfFilesAreReadable(form, inputs, button) {
  for (const input of inputs) {
    try {
      await input.files[0].slice(0, 1).arrayBuffer();
    } catch {
      const fault = Object.assign(document.createElement("p"), { className: "fault", role: "alert" });
      fault.textContent = `✕ ${input.files[0].name} has changed since you chose it. Choose it again.`;
      input.parentElement.querySelector(".fault")?.remove();
      input.after(fault);
      input.value = "";
      input.focus();
      return;
    }
  }
  form.dataset.filesRead = "yes";
  form.requestSubmit(button);
  delete form.dataset.filesRead;
}

// An upload of many rows says how far it has come, for as long as its form is being sent.
async function showProgress(form, button) {
  const line = Object.assign(document.createElement("span"), { className: "soft progress" });
  line.setAttribute("role", "status");
  button.parentElement.append(line);
  const query = new URLSearchParams({ key: form.elements["form:key"].value });
  while (await new Promise((go) => setTimeout(() => go(form.hasAttribute("aria-busy")), 1000))) {
    const answer = await fetch(`/progress?${query}`).catch(() => null);
    if (answer?.ok && !answer.redirected) line.textContent = await answer.text();
  }
  line.remove();
}

// A second click must not write a second record.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.getAttribute("method") !== "post") return;
  const chosen = [...form.querySelectorAll("[type=file]")].filter((input) => input.files.length);
  if (chosen.length && !form.dataset.filesRead) {
    event.preventDefault();
    sendIfFilesAreReadable(form, chosen, event.submitter);
    return;
  }
  const question = event.submitter?.dataset.confirm;
  if (form.hasAttribute("aria-busy") || (question && !confirm(question))) event.preventDefault();
  // A download leaves the page as it is, so nothing would end the wait.
  else if (!event.submitter?.hasAttribute("data-download")) {
    form.setAttribute("aria-busy", "true");
    if (form.enctype === "multipart/form-data" && event.submitter) showProgress(form, event.submitter);
  }
});

addEventListener("pageshow", () => {
  for (const form of document.forms) form.removeAttribute("aria-busy");
  showSectionsThatApply();
  document.querySelector("[data-arrive]")?.focus();
});
