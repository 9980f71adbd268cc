// Times `plist-codegen render --each` on the Wi-Fi example: node bench/templates.js [ROWS]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";

const RUNS = 3;
/** Brings each profile to 2 KB. */
const FILLER = " of the east wing".repeat(18);
const count = Number(process.argv[2] ?? 10_000);
const root = join(import.meta.dirname, "..");
const example = join(root, "examples/wifi-profiles");
const folder = mkdtempSync(join(tmpdir(), "plistkit-bench-"));

function writeRows() {
  const rows = Array.from(
    { length: count },
    (_, n) =>
      `SERIAL${n},Room ${n % 90}${FILLER},R&D ${n % 7},secret<${n}>,FALSE,proxy.example.org,3128,2027-07-31`,
  );
  const header = "serial,room,ssid,password,hidden,proxy,proxy port,expires";
  writeFileSync(join(folder, "rows.csv"), [header, ...rows].join("\r\n"));
}

/** Seconds from the command's start to its end. */
function timeRender(out, ...flags) {
  const start = performance.now();
  execFileSync(
    process.execPath,
    [
      join(root, "packages/codegen/bin/plist-codegen.js"),
      ...["render", join(example, "wifi.mobileconfig.hbs")],
      ...["--data", join(example, "organization.yaml"), "--partials", join(example, "partials")],
      ...[
        "--each",
        join(folder, "rows.csv"),
        "--out",
        join(folder, out, "{{serial}}.mobileconfig"),
      ],
      ...flags,
    ],
    { stdio: "pipe" },
  );
  return (performance.now() - start) / 1000;
}

function report(label, measure) {
  const seconds = Array.from({ length: RUNS }, (_, run) => measure(`out${run}`).toFixed(2));
  console.log(`${label}: ${seconds.join(", ")} s`);
}

try {
  writeRows();
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0]}`,
  );
  report("write", (out) => timeRender(out));
  report("--check", (out) => timeRender(out, "--check"));
  report("overwrite", (out) => timeRender(out, "--set", "ssid=Guests"));
  const files = readdirSync(join(folder, "out0"));
  const bytes = files.reduce((sum, file) => sum + statSync(join(folder, "out0", file)).size, 0);
  console.log(`${files.length} profiles of ${Math.round(bytes / files.length)} bytes`);
} finally {
  rmSync(folder, { recursive: true });
}
