// The binder works each fact out once, when it is first asked for. Facts depend on each other in chains of any
// length and in circles, and this file is the one place that copes with both.
import type { Site } from "./model.js";

interface Question {
  readonly answers: Map<unknown, unknown>;
  readonly key: unknown;
  /** The answer that the question gets from itself, where it leads back to itself. */
  readonly whileBusy: unknown;
  readonly compute: (site: never, key: never) => unknown;
  readonly site: Site;
}

/** How many questions may be open on the call stack. Each takes up to about 20 calls. */
const DEEPEST = 100;

/** Unwinds the open questions, so that the one in their middle can be asked first, from a shallow stack. */
class TooDeep extends Error {
  middle: Question | undefined;
}

let depth = 0;

function attempt(question: Question): unknown {
  if (depth === DEEPEST) throw new TooDeep();
  const { answers, key } = question;
  answers.set(key, question.whileBusy);
  depth++;
  try {
    const fact = question.compute(question.site as never, key as never);
    answers.set(key, fact);
    return fact;
  } catch (error) {
    answers.delete(key);
    if (depth === DEEPEST / 2 && error instanceof TooDeep) error.middle = question;
    throw error;
  } finally {
    depth--;
  }
}

function ask(question: Question): unknown {
  if (depth > 0) return attempt(question);
  for (const waiting = [question]; ;) {
    const next = waiting.pop()!;
    try {
      const fact = attempt(next);
      if (waiting.length === 0) return fact;
    } catch (error) {
      if (!(error instanceof TooDeep)) {
        for (const { answers, key } of waiting) answers.delete(key);
        throw error;
      }
      next.answers.set(next.key, next.whileBusy);
      waiting.push(next, error.middle!);
    }
  }
}

let kindsOfFact = 0;

/** Works a fact out once for each site. A question that leads back to itself gets `whileBusy`. */
export function remembered<Fact, At extends Site = Site>(
  compute: (site: At) => Fact,
  whileBusy?: Fact,
): (site: At) => Fact {
  const kind = kindsOfFact++;
  return (site) => {
    const answers = (site.file.facts[kind] ??= new Map());
    const known: unknown = answers.get(site);
    if (known !== undefined || answers.has(site)) return known as Fact;
    return ask({ answers, key: site, whileBusy, compute, site }) as Fact;
  };
}

/** The same, for each site and key. The key must hold nothing of another file, which may be dropped before this one. */
export function rememberedBy<Fact, Key = string>(
  compute: (site: Site, key: Key) => Fact,
  whileBusy?: Fact,
): (site: Site, key: Key) => Fact {
  const kind = kindsOfFact++;
  return (site, key) => {
    const tables = (site.file.facts[kind] ??= new Map()) as Map<Site, Map<unknown, unknown>>;
    let answers = tables.get(site);
    if (!answers) tables.set(site, (answers = new Map()));
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as Fact;
    return ask({ answers, key, whileBusy, compute, site }) as Fact;
  };
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
