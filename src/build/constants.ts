import ts from 'typescript';
import { entryOf } from '../core/maps';

/** Where a constant is written: as a value, as the key of a literal, pattern or class, or as `.member`. */
export interface Use {
  readonly start: number;
  readonly end: number;
  readonly shape: 'value' | 'key' | 'member';
}

export interface Constant {
  readonly value: unknown;
  /** The value is source text, such as `Math.max`, which stands for the same thing anywhere in the script. */
  readonly isCode?: boolean;
  readonly uses: Use[];
}

/** The built-in functions that take no `this`, and `undefined`. */
const BUILT_IN =
  /^((Math|Object|Number)\.\w+|Array\.(from|isArray)|Boolean|String|Number|(Float64|Int32)Array|void 0)$/;

/** What a literal stands for, where JSON can carry it unchanged; otherwise undefined. */
function dataOf(node: ts.Node): unknown {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number.isFinite(Number(node.text)) ? Number(node.text) : undefined;
  if (ts.isPrefixUnaryExpression(node) && ts.isNumericLiteral(node.operand)) {
    const size = Number(node.operand.text);
    if (node.operator === ts.SyntaxKind.ExclamationToken) return !size;
    return node.operator === ts.SyntaxKind.MinusToken && size > 0 && size < Infinity ? -size : undefined;
  }
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map(dataOf);
    return items.includes(undefined) ? undefined : items;
  }
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const entries = node.properties.map((property) =>
    ts.isPropertyAssignment(property) && 'text' in property.name && property.name.text !== '__proto__'
      ? [property.name.text, dataOf(property.initializer)]
      : [],
  );
  return entries.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(entries);
}

/** Whether what is inside a node can be evaluated twice, when a literal must give a new object each time. */
function repeats(node: ts.Node): boolean {
  if (ts.isIterationStatement(node, false) || ts.isClassLike(node)) return true;
  if (!ts.isFunctionLike(node)) return false;
  const call = node.parent.parent;
  const isCalledInPlace = ts.isParenthesizedExpression(node.parent) && ts.isCallExpression(call);
  return !(ts.isArrowFunction(node) && isCalledInPlace && call.expression === node.parent);
}

/** How a string or a name is used, if a variable could stand there. */
function shapeOf(node: ts.Node): Use['shape'] | undefined {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) return 'member';
  if (ts.isPropertyAssignment(parent) && parent.name === node) return 'key';
  if (ts.isBindingElement(parent) && parent.propertyName === node) return 'key';
  if ((ts.isMethodDeclaration(parent) || ts.isAccessor(parent)) && parent.name === node) return 'key';
  // An engine tests a type at once only against a literal.
  if (ts.isBinaryExpression(parent) && [parent.left, parent.right].some(ts.isTypeOfExpression)) return undefined;
  const isName = 'name' in parent && parent.name === node;
  const isDirective = ts.isExpressionStatement(parent);
  return ts.isIdentifier(node) || isName || isDirective || ts.isTaggedTemplateExpression(parent) ? undefined : 'value';
}

/**
 * A script's strings, its property names, the built-in functions that it calls, and the tables of plain data that it makes once.
 * An object literal with a variable for a key is slow to make, so one that is made often keeps its hot keys.
 */
export function constantsOf(file: ts.SourceFile, isCold: (property: string) => boolean): Constant[] {
  const strings = new Map<string, Constant>();
  const builtIns = new Map<string, Constant>();
  const tables: Constant[] = [];

  function addString(node: ts.StringLiteralLike | ts.Identifier, once: boolean): void {
    const { text, parent, end } = node;
    const shape = shapeOf(node);
    const isKeyOfLiteral = shape === 'key' && ts.isObjectLiteralExpression(parent.parent);
    // The strings travel as an object's keys, among which whole numbers would lose their place.
    if (!shape || /^(\d+|__proto__)$/.test(text) || (isKeyOfLiteral && !once && !isCold(text))) return;
    // `.name` becomes `[variable]`, and `?.name` becomes `?.[variable]`.
    const dot = shape === 'member' && !(parent as ts.PropertyAccessExpression).questionDotToken;
    const start = dot ? node.pos - 1 : node.getStart();
    entryOf(strings, text, () => ({ value: text, uses: [] })).uses.push({ start, end, shape });
  }

  function visit(node: ts.Node, once: boolean): void {
    const whole: Use = { start: node.getStart(), end: node.end, shape: 'value' };
    const text = file.text.slice(whole.start, Math.min(whole.end, whole.start + 40));
    if (
      BUILT_IN.test(text) &&
      (node.parent as ts.NamedDeclaration).name !== node &&
      !ts.isBindingElement(node.parent) &&
      ts.isExpression(node)
    )
      return void entryOf(builtIns, text, () => ({ value: text, isCode: true, uses: [] })).uses.push(whole);
    if (ts.isStringLiteralLike(node) || ts.isIdentifier(node)) return addString(node, once);
    const isLiteral = ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
    const value = once && isLiteral && node.getWidth() > 2 ? dataOf(node) : undefined;
    if (value) tables.push({ value, uses: [whole] });
    else ts.forEachChild(node, (child) => visit(child, once && !repeats(node)));
  }

  visit(file, true);
  return [...builtIns.values(), ...strings.values(), ...tables];
}
