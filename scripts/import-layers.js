import { dirname, resolve } from "node:path";

/** The folder or file directly in src/ that a path belongs to. */
function partOf(path) {
  return /.*[\\/]src[\\/]([\w-]+)/.exec(path)?.[1];
}

/** An ESLint rule. Its options are the layers of a package, lowest first, each a list of names. */
export const importLayers = {
  meta: { type: "problem", schema: { type: "array", items: { type: "string" } } },
  create(context) {
    const layerOf = (part) => context.options.findIndex((layer) => layer.split(" ").includes(part));
    const own = partOf(context.filename);

    function checkImport({ source }) {
      if (!source?.value?.startsWith(".")) return;
      const other = partOf(resolve(dirname(context.filename), source.value));
      if (other === own || layerOf(other) < layerOf(own)) return;
      const message = `${own} may not import ${other}; see LAYERS in eslint.config.js.`;
      context.report({ node: source, message });
    }

    return {
      Program(node) {
        if (layerOf(own) >= 0) return;
        context.report({ node, message: `Give ${own} a place in LAYERS in eslint.config.js.` });
      },
      "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration":
        checkImport,
    };
  },
};
