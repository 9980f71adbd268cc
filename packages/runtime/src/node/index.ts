export { readPlistFile, readPlistFileSync, writePlistFile, writePlistFileSync } from "./files.js";
