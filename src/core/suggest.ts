import { closest } from "fastest-levenshtein";

/** `; did you mean "x"?` A name that starts or goes on like the mistake wins over one that only looks like it. */
export function suggestion(mistake: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const lower = mistake.toLowerCase();
  const related = (test: (name: string) => boolean): string[] => known.filter((name) => test(name.toLowerCase()));
  const groups = [
    related((name) => name === lower || name === `klass${lower}`),
    related(
      (name) => name.length > 2 && (name.startsWith(lower) || (lower.startsWith(name) && !name.startsWith("klass"))),
    ),
    known,
  ];
  return `; did you mean ${JSON.stringify(
    closest(
      mistake,
      groups.find((group) => group.length > 0)!,
    ),
  )}?`;
}
