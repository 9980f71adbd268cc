// For @plistkit/codegen, which pins this package's exact version. Not public API.
export { report, runCommand } from "./command.js";
export { readInput, replaceFiles, writeOutput } from "./standard-streams.js";
