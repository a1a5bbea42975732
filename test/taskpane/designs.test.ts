import { DesignedPlan } from '../../src/taskpane/plan/designs';

test('a design keeps its answers while another is tried', () => {
  const plan = new DesignedPlan('points');
  plan.draft.set('unitPrice', [0], 12_000);
  plan.setDesign('flat');
  expect(plan.draft.get('unitPrice')).toBeNull();
  plan.setDesign('points');
  expect(plan.draft.get('unitPrice')).toBe(12_000);
});
