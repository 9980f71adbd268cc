import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const NODE_ONLY = {
  regex: "^node:|/(node|cli)/",
  message: "This code runs in browsers too. Only node/ and cli/ may use Node's modules.",
};
const OWN_FILES_ONLY = { regex: "^[^.]", message: "@plistkit/dsl depends on nothing." };
const DSL_ONLY = {
  regex: "^(?!\\.|node:|@plistkit/dsl(/internal)?$)",
  message: "@plistkit/runtime depends on @plistkit/dsl alone.",
};
const NO_SHORTCUT = {
  regex: "^(\\.\\./)+(packages/)?(dsl|runtime|codegen)/",
  message: "Import another package by its name.",
};

function restrictImports(files, ...patterns) {
  const rule = ["error", { patterns: [NO_SHORTCUT, ...patterns] }];
  return { files, rules: { "no-restricted-imports": rule } };
}

export default defineConfig(
  { ignores: ["**/dist/", "**/.turbo/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: {
      globals: globals.node,
      parserOptions: { tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      eqeqeq: "error",
      // Control characters are ordinary content in a plist.
      "no-control-regex": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["packages/*/src/**", "examples/inspector/src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  restrictImports(["packages/dsl/src/**"], OWN_FILES_ONLY),
  restrictImports(["packages/runtime/src/**"], DSL_ONLY, NODE_ONLY),
  restrictImports(["packages/runtime/src/{node,cli}/**"], DSL_ONLY),
  restrictImports(["packages/codegen/src/**"]),
);
