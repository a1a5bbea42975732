import ts from 'typescript';

/** Whether a function has a `this` or `arguments` of its own, which an arrow function would not. */
function needsOwnScope(node: ts.Node): boolean {
  if (node.kind === ts.SyntaxKind.ThisKeyword || (ts.isIdentifier(node) && node.text === 'arguments')) return true;
  return !!ts.forEachChild(node, needsOwnScope);
}

function asArrow(factory: ts.NodeFactory, node: ts.Statement): ts.Statement | undefined {
  if (!ts.isFunctionDeclaration(node) || !node.name || !node.body || node.asteriskToken || needsOwnScope(node)) return;
  const modifiers = ts.getModifiers(node) ?? [];
  if (modifiers.some(({ kind }) => kind !== ts.SyntaxKind.ExportKeyword)) return;
  const arrow = factory.createArrowFunction(undefined, undefined, node.parameters, undefined, undefined, node.body);
  const declaration = factory.createVariableDeclaration(node.name, undefined, undefined, arrow);
  return factory.createVariableStatement(
    modifiers,
    factory.createVariableDeclarationList([declaration], ts.NodeFlags.Let),
  );
}

/**
 * Writes a compiled module in the forms that minify best, which no minifier does by itself: `let` for `const`, and arrow
 * functions, at the top of the module, for its declared ones.
 */
export const terseSyntax: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isVariableDeclarationList(node) || !(node.flags & ts.NodeFlags.Const)) return node;
    return factory.createVariableDeclarationList(node.declarations, ts.NodeFlags.Let);
  };
  const { statements } = ts.visitEachChild(file, visit, context);
  const arrows = statements.map((statement) => asArrow(factory, statement));
  return factory.updateSourceFile(file, [
    ...arrows.flatMap((arrow) => arrow ?? []),
    ...statements.filter((_, at) => !arrows[at]),
  ]);
};
