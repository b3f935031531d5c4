import { CHUNK_SIZE } from "./print.js";

class Punctuation {
  constructor(readonly text: string) {}
}

const END_ARRAY = new Punctuation("]");
const END_OBJECT = new Punctuation("}");
const COMMA = new Punctuation(",");

export function* stringifyInChunks(root: unknown): Generator<string> {
  let text = "";
  for (const pending = [root]; pending.length > 0;) {
    if (text.length > CHUNK_SIZE) {
      yield text;
      text = "";
    }
    const next = pending.pop() as { toJSON?: () => unknown } | undefined;
    const value = next?.toJSON ? next.toJSON() : next;
    if (value instanceof Punctuation) {
      text += value.text;
    } else if (Array.isArray(value)) {
      text += "[";
      pending.push(END_ARRAY);
      for (let index = value.length - 1; index >= 0; index--) pending.push(value[index], ...(index > 0 ? [COMMA] : []));
    } else if (typeof value === "object" && value !== null) {
      text += "{";
      pending.push(END_OBJECT);
      const entries = Object.entries(value).filter(([, field]) => field !== undefined);
      for (let index = entries.length - 1; index >= 0; index--) {
        const [key, field] = entries[index] as [string, unknown];
        pending.push(field, new Punctuation(`${index > 0 ? "," : ""}${JSON.stringify(key)}:`));
      }
    } else {
      text += JSON.stringify(value ?? null);
    }
  }
  yield text;
}

/** `JSON.stringify` for trees of any depth. The built-in one runs out of stack on a chain of a few thousand calls. */
export function stringify(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch (error) {
    if (error instanceof TypeError) throw error;
    return [...stringifyInChunks(value)].join("");
  }
}
