import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** The code that runs for each cell, member, year of age or path. */
const HOT =
  /^(cells\/[^/]+|core\/(plan\/engine|life|interest|insurance|dates|risk)\/.+|core\/plan\/formula\/column|core\/[^/]+)\.ts$/;

/** The keys of the objects that a file's functions make, other than the details of a message. */
function keysMadeIn(node: ts.Node, inFunction = false): string[] {
  if (ts.isThrowStatement(node)) return [];
  const isMade = inFunction && ts.isObjectLiteralExpression(node);
  const keys = isMade ? node.properties.flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : [])) : [];
  ts.forEachChild(node, (child) => void keys.push(...keysMadeIn(child, inFunction || ts.isFunctionLike(node))));
  return keys;
}

/** Tells whether the hot code never makes an object with some key. */
export function coldNames(): (name: string) => boolean {
  const root = join(__dirname, '..');
  const hot = new Set(
    readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((path) => HOT.test(path.replaceAll('\\', '/')))
      .flatMap((path) =>
        keysMadeIn(ts.createSourceFile(path, readFileSync(join(root, path), 'utf8'), ts.ScriptTarget.Latest)),
      ),
  );
  return (name) => !hot.has(name);
}
