import { Editor } from "./editor.js";
import { fromFragment, toFragment } from "./link.js";
import { type Answer, type Question, type View, VIEWS } from "./messages.js";
import { TreeView } from "./tree-view.js";

/** Compressing a long text takes longer than parsing it, so the URL waits for a pause in typing. */
const URL_DELAY_MS = 800;

const element = (id: string): HTMLElement => document.getElementById(id)!;
const script = element("script") as HTMLInputElement;
const selector = element("selector") as HTMLInputElement;

const worker = new Worker("worker.js", { type: "module" });
const editor = new Editor(element("editor"), ask, () => tree.reveal(editor.cursor));
const tree = new TreeView(
  element("tree"),
  (offset) => editor.placeOf(offset),
  (range) => editor.highlight(range),
);

let view: View = "summary";
// The worker gets one question at a time. Edits in the meantime make its answer stale, and are asked about as one.
let work: "idle" | "busy" | "stale" = "idle";
let urlTimer: ReturnType<typeof setTimeout> | undefined;

const question = (): Question => ({ text: editor.text, script: script.checked, view, selector: selector.value });
const updateUrl = (): void => history.replaceState(null, "", toFragment(question()));

function ask(): void {
  if (work === "idle") worker.postMessage(question());
  work = work === "idle" ? "busy" : "stale";
  element("tree").ariaBusy = "true";
  clearTimeout(urlTimer);
  urlTimer = setTimeout(updateUrl, URL_DELAY_MS);
}

function say(id: string, text: string, failed = false): void {
  element(id).textContent = text;
  element(id).classList.toggle("failed", failed);
}

function show(answer: Answer): void {
  const { rows, matchedRows, matches, selectorError, problems, milliseconds } = answer;
  editor.show(answer);
  tree.show(rows, matchedRows);
  tree.reveal(document.activeElement === selector && matches[0] ? matches[0].from : editor.cursor);
  const found = selector.value.trim() && `${matches.length} ${matches.length === 1 ? "match" : "matches"}`;
  say("matches", selectorError ?? found, selectorError !== undefined);
  const [first] = problems;
  const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : "";
  say(
    "status",
    first
      ? `${editor.placeOf(first.from)}: ${first.message}${more}`
      : `No errors. Parsed in ${milliseconds.toFixed(1)} ms.`,
    first !== undefined,
  );
  element("tree").ariaBusy = "false";
}

function choose(chosen: View): void {
  view = chosen;
  for (const each of VIEWS)
    Object.assign(element(each), { ariaSelected: String(each === view), tabIndex: each === view ? 0 : -1 });
  element("view").setAttribute("aria-labelledby", view);
  ask();
}

function load(): void {
  const state = fromFragment(location.hash);
  script.checked = state.script;
  selector.value = state.selector;
  editor.text = state.text;
  choose(state.view);
}

worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => {
  const isStale = work === "stale";
  work = "idle";
  if (isStale) ask();
  else show(data);
});
worker.addEventListener("error", () => say("status", "The parser could not be started. Reload the page.", true));

for (const each of VIEWS) element(each).addEventListener("click", () => choose(each));
element("tabs").addEventListener("keydown", ({ key }) => {
  if (key !== "ArrowLeft" && key !== "ArrowRight") return;
  choose(VIEWS.at((VIEWS.indexOf(view) + (key === "ArrowLeft" ? -1 : 1)) % VIEWS.length)!);
  element(view).focus();
});
element("share").addEventListener("click", () => {
  updateUrl();
  navigator.clipboard.writeText(location.href).then(
    () => say("status", "The link is copied."),
    () => say("status", "Copy the link from the address bar."),
  );
});
script.addEventListener("change", ask);
selector.addEventListener("input", ask);
addEventListener("hashchange", load);
load();
