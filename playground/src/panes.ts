// The small panes around the editor and the tree. All that comes from the source goes in as text.
import type { Details, Note, PatternResult, Range } from "./messages.js";

const MOST_ITEMS = 200;

export const element = (id: string): HTMLElement => document.getElementById(id)!;

export function make(tag: string, className: string, ...content: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...content);
  return made;
}

function link(text: string, onclick: () => void): HTMLElement {
  return Object.assign(make("button", "link", text), { type: "button", onclick });
}

export function showDetails(details: Details | undefined, pick: (row: number) => void): void {
  const rows = details?.fields.flatMap(({ name, values }) => [
    make("dt", "", name),
    make(
      "dd",
      "",
      ...values.map(({ text, row }) =>
        row === undefined || row < 0
          ? make("span", /^(?:undefined|\[\])$/.test(text) ? "faint" : "", text)
          : link(text, () => pick(row)),
      ),
    ),
  ]);
  element("node").textContent = details?.title ?? "";
  element("fields").replaceChildren(...(rows ?? []));
  element("json").textContent = details?.json ?? "";
}

/** How a range is named, and what a click on it does. */
export interface Places {
  placeOf(offset: number): string;
  highlight(range: Range): void;
}

const itemAt = (range: Range, places: Places, ...content: (Node | string)[]): HTMLElement =>
  make(
    "li",
    "",
    link(places.placeOf(range.from), () => places.highlight(range)),
    " ",
    ...content,
  );

export function showProblems(problems: readonly Note[], places: Places): void {
  element("problems").hidden = problems.length < 2;
  element("problems").replaceChildren(
    ...problems.slice(0, 10 * MOST_ITEMS).map((problem) => itemAt(problem, places, problem.message)),
  );
}

export function showPatternResult(result: PatternResult | undefined, places: Places): void {
  element("results").hidden = !result;
  const { error, matches = [], skipped = [], diff } = result ?? {};
  const lines = diff?.map((line) => make("div", { "+": "added", "-": "removed", "@": "faint" }[line[0]!] ?? "", line));
  element("found").textContent =
    error ??
    `${matches.length} ${matches.length === 1 ? "match" : "matches"}${diff?.length === 0 ? ", and no change" : ""}`;
  element("found").classList.toggle("failed", error !== undefined);
  element("diff").replaceChildren(...(lines ?? []));
  element("captures").replaceChildren(
    ...skipped.slice(0, MOST_ITEMS).map((note) => itemAt(note, places, make("span", "failed", note.message))),
    ...matches
      .slice(0, MOST_ITEMS)
      .map((match) => itemAt(match, places, ...match.captures.map((capture) => make("code", "", capture)))),
  );
}
