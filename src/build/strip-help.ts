import ts from 'typescript';

const OF_AN_ENTRY = ['formula', 'search', 'example'];
/** `argument(name, label, reader, en, ja)`: what follows the reader is help. */
const KEPT_ARGUMENTS = 3;

/** Drops the entries' help, formulas and examples from the script that Excel runs, which never reads them. */
export const stripHelp: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  if (!/src[\\/]functions[\\/]/.test(file.fileName)) return file;
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (ts.isObjectLiteralExpression(node)) {
      const names = node.properties.map(({ name }) => (name && ts.isIdentifier(name) ? name.text : ''));
      const dropped = ['help', ...(names.includes('run') ? OF_AN_ENTRY : [])];
      const kept = node.properties.filter((_, at) => !dropped.includes(names[at]));
      return context.factory.updateObjectLiteralExpression(node, kept);
    }
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'argument') {
      return context.factory.updateCallExpression(
        node,
        node.expression,
        undefined,
        node.arguments.slice(0, KEPT_ARGUMENTS),
      );
    }
    return node;
  };
  return ts.visitEachChild(file, visit, context);
};
