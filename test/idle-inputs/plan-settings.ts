import { type Arguments, block, type Call, type Columns, parameters, table } from '../compatibility/calls/call';
import { Draw, span } from '../compatibility/calls/draw';
import { argumentOf, type Input, isColumn, withInput } from './inputs';
import {
  CASH_BALANCE,
  CERTAIN,
  FINAL_AVERAGE,
  FINAL_PAY,
  FOR_LIFE,
  type Given,
  LUMP_SUM,
  POINTS,
  TOTAL_PAY,
  type Variation,
} from './plan-inputs';
import { answer, type Trial, verdictOn } from './trial';

const SETTINGS = Number(process.env.IDLE_SETTINGS ?? 2);

/** Three active members, a deferred member and a pensioner; or one man of 50 with 12 years' service. */
function usual(name: string, draw: Draw): Arguments {
  const age = span(20, 100);
  const level = (rate: number) => age.map(() => rate);
  return {
    rate: draw.real(0.015, 0.03),
    plan: block({ 'retirement age': 60, 'benefit base': 'final pay' }),
    basis: block(
      { 'exit timing': draw.pick('end', 'middle', 'start', 'continuous'), 'pay growth': 0.005, mortality: 'JP23M' },
      {
        age,
        withdrawal: age.map((x) => (110 - x) / 2000),
        death: level(0.002),
        disability: level(0.001),
        retirement: level(0.005),
        'pay scale': age,
      },
    ),
    census: table({
      id: span(1, 5),
      status: ['active', 'active', 'active', 'deferred', 'pensioner'],
      sex: ['male', 'female', 'male', 'male', 'female'],
      age: [50, 57, 45, 55, 67],
      service: [12, 30, 2, '', ''],
      pay: [400, 600, 300, '', ''],
      pension: ['', '', '', 50, 60],
      form: ['', '', '', 'life annuity', 'life annuity'],
    }),
    accounts: block({ 'opening fund': 5000, 'closing fund': 5200, 'normal contributions': 150, benefits: 300 }),
    rules: block({ 'ceiling multiple': 1.5 }),
    age: 50,
    service: 12,
    pay: 400,
    sex: 'male',
    entryAge: 38,
    years: 2,
    minimumFunding: 1,
    normalRate: name === 'FACKLER_RESERVES' || name === 'DC_EQUIVALENT' ? undefined : 0.01,
    method: name === 'DC_EQUIVALENT' ? 'closed aggregate' : undefined,
    allMethods: true,
  };
}

function withTable({ name, args }: Call, columns: Columns): Call {
  return { name, args: { ...args, basis: block(args.basis.keys, ...args.basis.tables, columns) } };
}

function withAll(call: Call, given: Given): Call {
  return Object.entries(given).reduce(
    (sofar, [input, value]) =>
      input === 'basis[]'
        ? withTable(sofar, value)
        : (withInput(sofar, input, isColumn(input) && value !== undefined ? [value].flat() : value) ?? sofar),
    call,
  );
}

/** A gain and loss opens with the census, and closes with the same people a year older. A report is on one of that sex. */
function completed({ name, args }: Call): Call {
  const later = (cells?: any[]) => cells?.map((cell) => (cell === '' ? cell : cell + 1));
  const [columns] = args.census.tables;
  const closingCensus = table({ ...columns, age: later(columns.age), service: later(columns.service) });
  const all: Arguments = {
    id: args.sex === 'female' ? 2 : 1,
    ...args,
    openingCensus: args.census,
    previous: args.census,
    closingCensus,
  };
  return { name, args: Object.fromEntries(parameters(name).map((key) => [key, all[key]])) };
}

export const takes = (name: string, input: Input) =>
  parameters(name).some((key) => key.replace(/^openingCensus$/, 'census') === argumentOf(input));

/** One input of one function, changed under each of several bases of benefit, forms of payment and timings of exit. */
export function planTrials(name: string, input: Input, [first, second, given = {}]: Variation): Trial[] {
  return span(1, SETTINGS).map((number) => {
    const draw = new Draw(`idle ${name} ${input} ${number}`);
    const bases =
      name === 'CAREER_AVERAGE_RESERVE' ? [TOTAL_PAY] : [FINAL_PAY, FINAL_AVERAGE, TOTAL_PAY, POINTS, CASH_BALANCE];
    const setting = [draw.pick(...bases), draw.pick(LUMP_SUM, CERTAIN, FOR_LIFE), given].reduce(withAll, {
      name,
      args: usual(name, draw),
    });
    const [before, after] = [first, second].map((value) => completed(withAll(setting, { [input]: value })));
    const old = answer(before);
    return { name, input, args: before.args, values: [first, second], verdict: verdictOn(old, old && answer(after)) };
  });
}
