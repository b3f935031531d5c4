import type { Import } from "../../klass/nodes.js";
import { startsLikeAClass } from "../../names/scopes/declarations.js";

/** Without the library, only a capital letter tells where the package ends: `a.b` for `a.b.C.D`, `a.b.f` and `a.b.*`. */
export function packageOfPath(path: readonly string[], star: boolean): string {
  const names = path.slice(0, star ? undefined : -1);
  const firstClass = names.findIndex((name, index) => index > 0 && startsLikeAClass(name));
  return names.slice(0, firstClass < 0 ? undefined : firstClass).join(".");
}

export const packageOfImport = ({ path, star }: Import): string =>
  packageOfPath(
    path.map(({ name }) => name),
    star,
  );
