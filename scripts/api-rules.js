import ts from "typescript";

function holdsAny(node) {
  return node.kind === ts.SyntaxKind.AnyKeyword || Boolean(ts.forEachChild(node, holdsAny));
}

/** The report exports a name apart from its declaration when it had to rename that. */
function isExported({ modifiers, parent }, name) {
  const renamed = parent.statements.flatMap(({ exportClause }) => exportClause?.elements ?? []);
  return (
    modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ||
    renamed.some((specifier) => (specifier.propertyName ?? specifier.name).text === name)
  );
}

function faultsOf(statement) {
  if (ts.isImportDeclaration(statement)) {
    const { text } = statement.moduleSpecifier;
    return text.includes("/internal") ? [`a public type comes from ${text}`] : [];
  }
  const name = (statement.declarationList?.declarations[0] ?? statement).name?.text;
  const remarks = statement.getFullText().slice(0, statement.getLeadingTriviaWidth());
  return [
    remarks.includes("(undocumented)") &&
      isExported(statement, name) &&
      `${name} has no doc comment`,
    holdsAny(statement) && `${name} holds "any"`,
  ].filter(Boolean);
}

/** What an API Extractor report shows that the public API must not have. */
export function faultsIn(report) {
  const [, code] = /^```ts\n([^]*)^```/m.exec(report);
  return ts
    .createSourceFile("api.ts", code, ts.ScriptTarget.Latest, true)
    .statements.flatMap(faultsOf);
}
