import ts from 'typescript';

/**
 * Makes each language of a catalogue's message a getter. Many messages are made at start-up or in passing, and never
 * shown: this way the catalogues stay packed until one is read.
 */
export const deferMessages: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  if (!/core[\\/]messages[\\/]catalogue\.ts$/.test(file.fileName)) return file;
  const { factory } = context;
  const isFilling = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'filled';
  const visit = (node: ts.Node): ts.Node => {
    if (!ts.isPropertyAssignment(node) || !isFilling(node.initializer)) return ts.visitEachChild(node, visit, context);
    const body = factory.createBlock([factory.createReturnStatement(node.initializer)]);
    return factory.createGetAccessorDeclaration(undefined, node.name, [], undefined, body);
  };
  return ts.visitEachChild(file, visit, context);
};
