// The page's state lives in the URL's fragment, which browsers send to no server.
import lz from "lz-string";
import { type Question, VIEWS } from "./messages.js";

const SAMPLE = `package shop

import org.springframework.web.bind.annotation.*

const val API = "/api/v" + 2

/** Orders, over HTTP. */
@RestController
class Orders(private val store: Store) {
    @GetMapping("$API/orders/{id}")
    fun total(@PathVariable id: Long): Int {
        var sum = 0
        for (line in store.find(id)?.lines.orEmpty()) {
            if (line.count > 0) sum += line.count * line.price
        }
        println("Order $id costs $sum")
        return sum
    }
}
`;

export function toFragment({ text, script, view, selector, pattern, replacement, options }: Question): string {
  const fields = {
    view,
    ...(script && { script: "1" }),
    ...(selector && { selector }),
    ...(pattern && { pattern }),
    ...(replacement && { replacement }),
    ...(options && { options }),
    code: lz.compressToEncodedURIComponent(text),
  };
  return `#${new URLSearchParams(fields).toString()}`;
}

function decompressed(code: string): string | undefined {
  try {
    return lz.decompressFromEncodedURIComponent(code) ?? undefined;
  } catch {
    return undefined;
  }
}

export function fromFragment(fragment: string): Question {
  const fields = new URLSearchParams(fragment.slice(1));
  const code = fields.get("code");
  return {
    text: code === null ? SAMPLE : (decompressed(code) ?? "// This link is damaged or cut short.\n"),
    script: fields.has("script"),
    view: VIEWS.find((view) => view === fields.get("view")) ?? "summary",
    selector: fields.get("selector") ?? "",
    pattern: fields.get("pattern") ?? "",
    replacement: fields.get("replacement") ?? "",
    options: fields.get("options") ?? "",
  };
}
