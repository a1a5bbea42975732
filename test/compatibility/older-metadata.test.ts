import { loadAddIn } from '../../src/engine/add-in';
import { spill } from '../support/call';
import { DIST, microsoftRuntime } from '../support/excel';
import { caseOf } from './calls/all';
import { parameters, toRange } from './calls/call';
// How many parameters each function has in the first release's functions.json.
import released from './released/parameters.json';

const runtime = microsoftRuntime();
loadAddIn(DIST, runtime);

const plain = (rows: any[][]) => rows.map((row) => row.map((cell) => cell?.code ?? cell));

function registered(name: string, ...raw: unknown[]): any[][] {
  const mapping = runtime._association.mappings[name];
  try {
    return (mapping.func ?? mapping)(...raw);
  } catch (error) {
    return [[error]];
  }
}

test('some functions have gained arguments since the first release', () => {
  expect(Object.entries(released).some(([name, count]) => parameters(name).length > count)).toBe(true);
});

test.each(Object.entries(released))(
  '%s, called with %i arguments, answers as the source does with all',
  (name, count) => {
    const answers = [0, 1, 2].map((number) => {
      const { args } = caseOf(name, number);
      const ranges = parameters(name).map((key, slot) => (slot < count ? toRange(args[key]) : null));
      const answer = plain(registered(name, ...ranges.slice(0, count), { functionName: name }));
      expect(answer).toEqual(plain(spill(name, ...ranges)));
      return answer;
    });
    expect(answers.some(([[first]]) => first !== '#VALUE!')).toBe(true);
  },
);
