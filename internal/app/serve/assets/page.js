// The server renders everything. This script sends it what is typed and clicked,
// in order, and shows what comes back.
import { morph } from "./morph.js";

const on = (type, handle) => document.addEventListener(type, handle);
const byId = (id) => document.getElementById(id);
const parse = async (response) => new DOMParser().parseFromString(await response.text(), "text/html");
const isField = (element) => element.name && !element.form && element.closest("#inputs");

let queue = Promise.resolve();
let waiting = 0; // tasks in the queue
let outdated = false; // the page has to be loaded again once they are done
let timer; // until what is being typed is sent
let unsent; // the field in which that is
let released; // a promise, while a mouse button is down
let leaving = false; // for another of our pages, where the edits still are

// enqueue runs a task after those before it. The page is busy until all are done.
function enqueue(task) {
  waiting++;
  document.documentElement.dataset.busy = "";
  queue = queue
    .then(task)
    .then(() => (waiting === 1 && outdated ? reload(true) : null))
    .catch(() => (byId("offline").hidden = false))
    .finally(() => {
      if (--waiting === 0 && !unsent) delete document.documentElement.dataset.busy;
    });
}

// reload shows the page as the server has it now. Notices are added to those shown.
async function reload(keepTyping) {
  const fresh = await parse(await fetch(location.href));
  await released; // Nothing may move from under a click.
  byId("notices").append(...fresh.getElementById("notices").children);
  if (keepTyping && waiting > 1) return; // This copy would undo what has been typed since.
  outdated = false;
  fresh.getElementById("notices").replaceWith(byId("notices").cloneNode(true));
  morph(document.body, fresh.body, keepTyping && fresh.body.dataset.revision === document.body.dataset.revision);
}

// request notes the page's revision now, since it is the rows now shown that a path means.
function request(fields) {
  const body = new URLSearchParams({ ...fields, revision: document.body.dataset.revision });
  return () => fetch(document.body.dataset.edit, { method: "POST", body });
}

function valueOf(field) {
  if (field.type !== "checkbox") return field.value;
  const rank = (box) => Number(box.dataset.rank ?? Number.MAX_SAFE_INTEGER); // The latest tick comes last.
  const ticked = Array.from(field.closest(".options").querySelectorAll(":checked"));
  return ticked.sort((a, b) => rank(a) - rank(b)).map((box) => box.value).join("\n");
}

// send enters a field's value and shows the new totals. When the user has finished
// with the field, the whole page follows, with its notes.
function send(field, finished) {
  clearTimeout(timer);
  unsent = null;
  const post = request({ do: "type", path: field.name, value: valueOf(field) });
  enqueue(async () => {
    const response = await post();
    outdated ||= finished || !response.ok;
    if (!response.ok) return;
    if (finished) byId("notices").querySelectorAll(".failure").forEach((notice) => notice.remove());
    for (const part of Array.from((await parse(response)).body.children)) morph(byId(part.id), part, true);
  });
}

const flush = () => unsent && send(unsent, true);

// act does something other than typing, and then shows the page as it has become.
function act(post) {
  flush();
  enqueue(async () => {
    const response = await post();
    byId("notices").replaceChildren();
    await reload(false);
    if (byId("notices").querySelector(".failure, .warning")) scrollTo(0, 0);
    else reveal(response.headers.get("Nianxin-Row"));
  });
}

// reveal goes to the field with an id, or to the first in the row that has it.
function reveal(escapedId) {
  const target = escapedId && byId(decodeURIComponent(escapedId));
  if (!target) return;
  const controls = "input, select, textarea";
  target.closest("details")?.setAttribute("open", "");
  const more = target.closest(".spare")?.closest(".block").querySelector(":scope > .more input, :scope > .actions > .more input");
  if (more) more.checked = true;
  const control = target.matches(controls) ? target : Array.from(target.querySelectorAll(controls)).find((each) => each.offsetParent);
  target.scrollIntoView({ block: target.matches("section") ? "start" : "center", inline: "center" });
  control?.focus({ preventScroll: true });
}

function typed(event) {
  if (!isField(event.target) || event.isComposing) return;
  if (unsent !== event.target) flush();
  unsent = event.target;
  document.documentElement.dataset.busy = "";
  clearTimeout(timer);
  timer = setTimeout(() => send(unsent, false), 120);
}
on("input", typed);
on("compositionend", typed);

on("pointerdown", () => {
  released = new Promise((resolve) => {
    setTimeout(resolve, 1000); // An open menu or a scroll bar keeps the release to itself.
    document.addEventListener("pointerup", () => setTimeout(resolve), { once: true });
  });
});

on("change", ({ target }) => {
  const { upload, confirm: question, path = "" } = target.dataset;
  if (isField(target)) {
    send(target, true);
  } else if (target.dataset.do && target.value) {
    act(request({ do: target.dataset.do, path, value: target.value }));
    target.value = "";
  } else if (upload && target.files.length) {
    const body = new FormData();
    body.set("file", target.files[0]);
    body.set("do", "upload");
    body.set("revision", document.body.dataset.revision);
    target.value = "";
    if (!question || confirm(question)) act(() => fetch(new URL(upload, new URL(document.body.dataset.edit, location)), { method: "POST", body }));
  } else if ("submit" in target.dataset) {
    target.form.submit();
  } else if (target.id === "vary") {
    for (const name of ["from", "to", "step"]) target.form.elements[name].value = "";
    target.form.requestSubmit();
  } else if (target.id === "english") {
    sessionStorage.english = target.checked;
  }
});

on("click", (event) => {
  const button = event.target.closest("button[data-do]");
  const link = event.target.closest("a[href]:not([target], [download])");
  if (button && (!button.dataset.confirm || confirm(button.dataset.confirm))) {
    act(request({ do: button.dataset.do, path: button.dataset.path || "", value: button.value }));
  } else if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    const address = new URL(link.href);
    flush();
    enqueue(() => {
      if (address.pathname === location.pathname && address.hash) return reveal(address.hash.slice(1));
      leaving = true;
      outdated = false;
      location.assign(address);
    });
  }
});

on("submit", (event) => {
  if (leaving && event.target.method === "post") return event.preventDefault();
  leaving = true;
  document.documentElement.dataset.busy = "";
});

// Several cells from a spreadsheet go into a grid from the cell that has the focus.
on("paste", (event) => {
  const cell = document.activeElement.closest(".grid td");
  const text = event.clipboardData.getData("text/plain").replace(/\r?\n$/, "");
  if (!cell || !/[\t\n]/.test(text)) return;
  event.preventDefault();
  const grid = cell.closest("table");
  const headings = Array.from(grid.rows[0].cells).slice(cell.cellIndex);
  const columns = headings.flatMap((heading) => heading.dataset.column || []);
  if (document.activeElement.matches(".english")) columns[0] += ".en";
  const line = Array.from(grid.querySelectorAll("[data-line]")).indexOf(cell.parentElement);
  act(request({ do: "paste", path: grid.dataset.path, line, columns: columns.join(" "), value: text }));
});

on("keydown", (event) => {
  const field = event.target;
  if (event.isComposing || event.keyCode === 229) return; // These keys belong to the input method.
  if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s" && byId("saving")) {
    event.preventDefault();
    if (unsent || "changed" in byId("saving").dataset) act(request({ do: "save" }));
  } else if (event.key === "Enter" && isField(field) && field.closest(".grid") && field.tagName !== "SELECT" && !event.altKey) {
    // As in a spreadsheet, Enter goes down a column and Shift+Enter up.
    event.preventDefault();
    const cell = field.closest("td");
    const lines = Array.from(cell.closest("table").querySelectorAll("[data-line]"));
    const next = lines[lines.indexOf(cell.parentElement) + (event.shiftKey ? -1 : 1)]?.cells[cell.cellIndex];
    const control = next?.querySelector(field.matches(".english") ? ".english" : "[name]");
    if (control) control.focus();
    else send(field, true);
  }
});

addEventListener("beforeunload", (event) => {
  if (!leaving && byId("saving") && (unsent || "changed" in byId("saving").dataset)) event.preventDefault();
});

// The folder may have changed while the user was in Excel or on another page.
function refresh() {
  if (!byId("inputs")) return;
  flush();
  enqueue(() => (outdated = true));
}
addEventListener("focus", refresh);
addEventListener("pageshow", (event) => event.persisted && location.reload());

if (byId("english") && sessionStorage.english) byId("english").checked = sessionStorage.english === "true";
if (new URLSearchParams(location.search).has("lang")) {
  const address = new URL(location);
  address.searchParams.delete("lang");
  history.replaceState(null, "", address);
}
reveal(location.hash.slice(1));
