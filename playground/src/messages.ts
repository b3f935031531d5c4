// What the page and the worker say to each other.

export const VIEWS = ["summary", "raw", "tokens", "annotations"] as const;
export type View = (typeof VIEWS)[number];

export interface Question {
  readonly text: string;
  readonly script: boolean;
  readonly view: View;
  readonly selector: string;
}

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** A tree in pre-order, as columns, which cross between threads far faster than objects do. */
export interface Rows {
  readonly labels: string[];
  readonly starts: number[];
  readonly ends: number[];
  readonly depths: number[];
  /** The first row after each row's descendants. */
  readonly nexts: number[];
}

export interface Answer {
  readonly rows: Rows;
  readonly problems: readonly (Range & { readonly message: string })[];
  readonly matches: readonly Range[];
  readonly matchedRows: readonly number[];
  readonly selectorError: string | undefined;
  readonly milliseconds: number;
}

export const noRows = (): Rows => ({ labels: [], starts: [], ends: [], depths: [], nexts: [] });
