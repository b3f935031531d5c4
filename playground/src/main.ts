import { Editor } from "./editor.js";
import { fromFragment, toFragment } from "./link.js";
import { type Answer, type Question, type Range, type Reply, type Request, type View, VIEWS } from "./messages.js";
import { element, showDetails, showPatternResult, showProblems } from "./panes.js";
import { TreeView } from "./tree-view.js";

/** Compressing a long text takes longer than parsing it, so the URL waits for a pause in typing. */
const URL_DELAY_MS = 800;

const input = (id: string): HTMLInputElement => element(id) as HTMLInputElement;
const [script, selector, pattern, replacement, options] = [
  input("script"),
  input("selector"),
  input("pattern"),
  input("replacement"),
  input("options"),
];

const worker = new Worker("worker.js", { type: "module" });
const send = (request: Request): void => worker.postMessage(request);
const editor = new Editor(element("editor"), ask, followCursor);
const tree = new TreeView(
  element("tree"),
  (offset) => editor.placeOf(offset),
  (range) => editor.highlight(range),
  (row) => send({ row }),
);

let shown: Answer | undefined;
let nextMatch = 0;
let view: View = "summary";
// The worker gets one question at a time. Edits in the meantime make its answer stale, and are asked about as one.
let work: "idle" | "busy" | "stale" = "idle";
let urlTimer: ReturnType<typeof setTimeout> | undefined;

const question = (): Question => ({
  text: editor.text,
  script: script.checked,
  view,
  selector: selector.value,
  pattern: pattern.value,
  replacement: replacement.value,
  options: options.value,
});
const updateUrl = (): void => history.replaceState(null, "", toFragment(question()));

function ask(): void {
  if (work === "idle") send({ question: question() });
  work = work === "idle" ? "busy" : "stale";
  element("tree").ariaBusy = "true";
  clearTimeout(urlTimer);
  urlTimer = setTimeout(updateUrl, URL_DELAY_MS);
}

function followCursor(): void {
  tree.reveal(editor.cursor);
  send({ offset: editor.cursor });
}

/** Enter goes from match to match. */
function stepThrough(box: HTMLInputElement, matchesOf: (answer: Answer) => readonly Range[]): void {
  box.addEventListener("keydown", (event) => {
    const matches = event.key === "Enter" && !event.shiftKey && shown ? matchesOf(shown) : [];
    if (matches.length === 0) return;
    event.preventDefault();
    const match = matches[nextMatch++ % matches.length]!;
    tree.reveal(match.from);
    editor.highlight(match);
  });
}

function say(id: string, text: string, failed = false): void {
  element(id).textContent = text;
  element(id).classList.toggle("failed", failed);
}

function show(answer: Answer): void {
  const { rows, matchedRows, matches, selectorError, problems, milliseconds } = answer;
  [shown, nextMatch] = [answer, 0];
  editor.show(answer);
  showProblems(problems, editor);
  showPatternResult(answer.pattern, editor);
  say("uses", "");
  send({ row: 0 });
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
  pattern.value = state.pattern;
  replacement.value = state.replacement;
  options.value = state.options;
  editor.text = state.text;
  choose(state.view);
}

worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
  if ("answer" in data) {
    const isStale = work === "stale";
    work = "idle";
    if (isStale) ask();
    else show(data.answer);
  } else if ("details" in data) {
    showDetails(data.details, (row) => tree.open(row));
  } else if (work === "idle") {
    editor.markUses(data.uses.marks);
    say("uses", data.uses.summary);
  }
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
for (const box of [selector, pattern, replacement, options]) box.addEventListener("input", ask);
stepThrough(selector, ({ matches }) => matches);
stepThrough(pattern, (answer) => answer.pattern?.matches ?? []);
element("as-json").addEventListener("change", () =>
  element("details").classList.toggle("as-json", input("as-json").checked),
);
addEventListener("hashchange", load);
load();
