// node examples/kafka-topics.js examples/kotlin/OrderListener.kt
import { readFileSync } from "node:fs";
import { annotations, parse } from "kotlin-ast";
const uses = annotations(parse(readFileSync(process.argv[2], "utf8")), { name: "KafkaListener" });
console.log(uses.flatMap((use) => use.named.topics).join("\n"));
