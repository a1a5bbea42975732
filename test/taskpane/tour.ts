import { HR_EXPORT } from './hr-export';
import type { Pane } from './open-pane';

/** Uses every view in either language, calling `stop` at each state that is worth looking at. */
export async function tour(pane: Pane, stop: (name: string) => Promise<unknown>): Promise<void> {
  const { page, view, workbook } = pane;
  const tab = (at: number) => page.getByRole('tab').nth(at).click();
  const main = async (at = 0) => {
    await view.locator('fluent-button[appearance=primary]').nth(at).click();
    await view.locator('[aria-busy]').waitFor({ state: 'detached' });
  };
  await stop('start');
  await page.getByRole('searchbox').fill('annuity due');
  await view.locator('.results summary').first().click();
  await view.locator('.katex').first().waitFor();
  await stop('search');

  await tab(2);
  await view.locator('.pinned svg').first().waitFor();
  await view.locator('select').nth(1).selectOption('life annuity');
  await view.locator('figcaption select').waitFor();
  await stop('plan');
  const multiple = view.locator('[data-key=multiple]');
  const typed = await multiple.inputValue();
  await multiple.fill('MIN(servce, 30)');
  await view.locator('[aria-invalid=true]').waitFor();
  await stop('plan-fault');
  await multiple.fill(typed);
  await view.locator('[data-key=valuationDate]').fill('2025/4/1');
  await main();

  await tab(3);
  await stop('census-empty');
  await pane.upload('hr.csv', HR_EXPORT);
  await pane.box('退職金算定給').selectOption('pay');
  await main();
  await stop('census-findings');
  const codes = {
    '性別コード = 1': 'male',
    '性別コード = 2': 'female',
    '在籍区分 = 10': 'active',
    '在籍区分 = 20': 'active',
    '在籍区分 = 90': 'ignore',
  };
  for (const [label, meaning] of Object.entries(codes)) await pane.box(label).selectOption(meaning);
  await main(1);
  await view.locator('.outcome').waitFor();
  await stop('census-valued');

  await tab(4);
  await view.getByRole('checkbox').first().waitFor();
  await main();
  await stop('send');

  workbook.type('Sheet1', 'A1', [[2.5, '=PENSION.ANNUITY_DUE(A1,10)']]);
  workbook.select('Sheet1', 'B1');
  await tab(1);
  await view.locator('fluent-message-bar').waitFor();
  await stop('cell');

  await tab(5);
  await pane.upload('lives.csv', 'age,qx men,qx women\n60,0.1,0.05\n61,0.5,0.4\n62,1,1\n');
  await view.getByRole('img').waitFor();
  await view.getByRole('button').last().click();
  await view.locator('table.words').waitFor();
  await stop('more');
}
