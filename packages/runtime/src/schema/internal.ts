// For @plistkit/codegen, which pins this package's exact version. Not public API.
export { camelCase, methodNames } from "./builder/method-names.js";
