import ts from 'typescript';

/** Trigonometry, other bases and the like. No other part of decimal.js calls them. */
const UNUSED_DECIMAL = /^(a?(sin|cos|tan)h?|atan2|cbrt|hypot|log(2|10)?|random|toBinary|toOctal|toHex|toFraction)$/;

/** The names that `P.cosine = P.cos = …` or `Decimal.cos = …` gives to a method. */
function namesGiven(node: ts.Node): string[] {
  if (!ts.isBinaryExpression(node) || !ts.isPropertyAccessExpression(node.left)) return [];
  const { expression, name } = node.left;
  const isOwner = ts.isIdentifier(expression) && ['P', 'Decimal'].includes(expression.text);
  return isOwner ? [name.text, ...namesGiven(node.right)] : [];
}

/** A webpack loader for decimal.js, whose methods all hang on one object, where no minifier can drop them. */
export default function trimDecimal(source: string): string {
  let kept = '';
  let done = 0;
  function visit(node: ts.Node): void {
    if (ts.isExpressionStatement(node) && namesGiven(node.expression).some((name) => UNUSED_DECIMAL.test(name))) {
      kept += source.slice(done, node.pos);
      done = node.end;
    } else ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile('decimal.js', source, ts.ScriptTarget.Latest));
  return kept + source.slice(done);
}
