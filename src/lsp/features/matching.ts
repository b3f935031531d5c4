// How well what a person has typed fits a name.

/** Lower is better: a prefix, a prefix in another case, then letters in order that start as the name does. */
export function fitOf(typed: string, name: string): number | undefined {
  if (name.startsWith(typed)) return 0;
  if (typed[0]!.toLowerCase() !== name[0]?.toLowerCase()) return undefined;
  const [letters, lower] = [typed.toLowerCase(), name.toLowerCase()];
  if (lower.startsWith(letters)) return 1;
  let at = 0;
  for (const letter of letters) if ((at = lower.indexOf(letter, at) + 1) === 0) return undefined;
  return 2;
}
