export {
  editPlistFile,
  editPlistFileSync,
  readPlistFile,
  readPlistFileSync,
  writePlistFile,
  writePlistFileSync,
} from "./files.js";
