export { Project, StructureKind, VariableDeclarationKind } from "ts-morph";
