import type { SheetPlan } from '../../workbook/template';
import { addSheets } from './add-sheets';

/** Adds a sheet for the length of `use`, and removes it whatever happens. */
export async function onScratchSheet<T>(
  plan: SheetPlan,
  use: (context: Excel.RequestContext, sheet: string) => Promise<T>,
): Promise<T> {
  const [{ name }] = (await addSheets([plan], false)).sheets;
  try {
    return await Excel.run((context) => use(context, name));
  } finally {
    await Excel.run({ delayForCellEdit: true }, async (context) => {
      context.workbook.worksheets.getItem(name).delete();
      await context.sync();
    });
  }
}
