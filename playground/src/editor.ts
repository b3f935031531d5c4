import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { type Extension, StateEffect, type StateEffectType, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Answer, Range, Styled } from "./messages.js";

type Marked = Range & Partial<Styled>;

/** A set of marked ranges that an effect replaces. Each has the class `cm-` and its own style, or else this one. */
function marks(usual = ""): { set: StateEffectType<readonly Marked[]>; field: Extension } {
  const set = StateEffect.define<readonly Marked[]>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(current, { effects, changes }) {
      const ranges = effects.find((effect) => effect.is(set))?.value;
      if (!ranges) return current.map(changes);
      return Decoration.set(
        ranges
          .filter(({ from, to }) => from < to)
          .map(({ from, to, style = usual }) => Decoration.mark({ class: `cm-${style}` }).range(from, to)),
        true,
      );
    },
    provide: (self) => EditorView.decorations.from(self),
  });
  return { set, field };
}

const [picked, matched, named, coloured] = [marks("picked"), marks("match"), marks(), marks()];

export class Editor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, onEdit: () => void, onMove: () => void) {
    this.#view = new EditorView({
      parent,
      extensions: [
        // Tab is left alone, so that it leaves the editor.
        [lineNumbers(), history(), keymap.of([...defaultKeymap, ...historyKeymap])],
        [coloured.field, named.field, matched.field, picked.field],
        EditorView.contentAttributes.of({ "aria-label": "Kotlin source" }),
        EditorView.updateListener.of(({ docChanged, selectionSet }) =>
          docChanged ? onEdit() : selectionSet && onMove(),
        ),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  /** At the end of a word or a line, the character before the cursor is the one that is meant. */
  get cursor(): number {
    const { head } = this.#view.state.selection.main;
    return head > 0 && this.#view.state.sliceDoc(head, head + 1).trim() === "" ? head - 1 : head;
  }

  /** Offsets can be past the end while the tree is one edit behind. */
  #clamp(offset: number): number {
    return Math.min(offset, this.#view.state.doc.length);
  }

  placeOf(offset: number): string {
    const { number, from } = this.#view.state.doc.lineAt(this.#clamp(offset));
    return `${number}:${offset - from + 1}`;
  }

  highlight(range: Range | undefined): void {
    const ranges = range ? [{ from: this.#clamp(range.from), to: this.#clamp(range.to) }] : [];
    this.#view.dispatch({
      effects: [picked.set.of(ranges), ...ranges.map(({ from }) => EditorView.scrollIntoView(from))],
    });
  }

  markUses(ranges: readonly Styled[]): void {
    this.#view.dispatch({ effects: named.set.of(ranges) });
  }

  show({ problems, matches, pattern, colours }: Answer): void {
    const diagnostics = problems.map((problem) => ({ ...problem, severity: "error" as const }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics), {
      effects: [
        coloured.set.of(colours),
        matched.set.of([...matches, ...(pattern?.matches ?? [])]),
        picked.set.of([]),
        named.set.of([]),
      ],
    });
  }
}
