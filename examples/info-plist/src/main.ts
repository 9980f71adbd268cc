import { readFileSync } from "node:fs";
import { Info } from "./info.js";
import { insecureHosts, release } from "./release.js";

const [file, version] = process.argv.slice(2);
if (file === undefined || version === undefined) {
  console.error("usage: node dist/main.js INFO_PLIST VERSION");
  process.exit(2);
}

const source = readFileSync(file, "utf8");
for (const host of insecureHosts(Info.parse(source))) {
  console.error(`warning: ${host} may be reached without TLS`);
}
process.stdout.write(release(source, version));
