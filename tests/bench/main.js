// The benchmark. It prints the tables of docs/speed.md.

import { cpus } from "node:os";

const parts =
  process.argv.length > 2 ? process.argv.slice(2) : ["peers", "growth", "crossover", "limits", "page"];
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const part of parts) {
  const { head, rows } = await import(`./${part}.js`);
  console.log(`\n| ${head.join(" | ")} |\n|${"---|".repeat(head.length)}`);
  for await (const row of rows()) console.log(`| ${row.join(" | ")} |`);
}
