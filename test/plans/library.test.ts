import * as core from '../../src/core';
import { expectClose } from '../support/close';
import { member, plan, worth } from './support';

const { BENEFIT_DEFAULTS, PLAN_DEFAULTS, BASIS_DEFAULTS } = core;
const basis = core.defineBasis();
const finalPay = (multiplePerYear: number) =>
  core.definePlan({ retirementAge: 60, benefits: [{ benefitBase: 'final pay', multiplePerYear }] });

describe('valueCensus', () => {
  test('values groups, with subtotals', () => {
    const scheme = core.Scheme.ofGroups({ a: { plan: finalPay(1), basis }, b: { plan: finalPay(0.5), basis } });
    const census = { age: [50, 50], service: [20, 20], pay: [300, 200], group: ['a', 'b'] };
    const { parts, total } = core.valueCensus(0, scheme, census).valuesBy('group');
    expectClose(parts.get('a')!.pvPastService!, 6000);
    expectClose(parts.get('b')!.pvPastService!, 2000);
    expectClose(total.pvFutureService!, 4000);
  });

  test('a plan is checked when it is built', () => {
    const benefits = [{ benefitBase: 'final pay', multiplePerYear: 1, unitPrice: 10 } as const];
    expect(() => core.definePlan({ retirementAge: 60, benefits })).toThrow(core.InputError);
  });

  test('a short column is refused', () => {
    const scheme = core.Scheme.of({ plan: finalPay(1), basis });
    expect(() => core.valueCensus(0, scheme, { age: [50, 40], service: [20], pay: [1, 1] }).values()).toThrow(
      /service/,
    );
  });
});

describe('the first release’s exports', () => {
  const planWith = (keys: object, retirementAge = 60): core.Plan => ({
    ...PLAN_DEFAULTS,
    retirementAge,
    benefits: [{ ...BENEFIT_DEFAULTS, base: 'final pay', multiplePerYear: 0.1, ...keys }],
  });
  const CENSUS = { age: [50, 50], service: [20, 20], pay: [100, 300] };

  test('have the defaults of a sheet', () => {
    const rules = planWith({});
    const values = core.valuation(
      new core.Valuer(0, rules, BASIS_DEFAULTS),
      core.membership(CENSUS, rules, BASIS_DEFAULTS),
    );
    const onSheet = worth(plan({ 'benefit base': 'final pay', 'multiple per year': 0.1 }), member(50, 20, 400));
    expectClose(values.pvPastService! + values.pvFutureService!, 1200);
    expectClose(onSheet, 1200);
  });

  test('value a membership rightly under another plan, and row by row', () => {
    const members = core.membership(CENSUS, planWith({}), BASIS_DEFAULTS);
    const rows = core.valuesByMember(new core.Valuer(0, planWith({ cap: 600 }), BASIS_DEFAULTS), members);
    expect(rows.map((row) => row.pvPastService + row.pvFutureService)).toEqual(
      [300, 600].map((figure) => expect.closeTo(figure, 9)),
    );
  });

  test('refuse a short column', () => {
    expect(() => core.membership({ ...CENSUS, pay: [100] }, planWith({}), BASIS_DEFAULTS)).toThrow(core.InputError);
  });
});
