import { isFault } from '../../workbook/book';
import {
  isTypedFormula,
  partOf,
  type Place,
  placeName,
  placeOf,
  rangeAt,
  readCells,
  selectedPlace,
} from '../excel/ranges';
import { namesLike, placeNamed } from '../excel/references';
import { figure, refusal } from '../words';
import type { Value } from './draft';
import { type PlanDraft, planDraft } from './plan-block';

const MOST_CELLS = 40_000;

export interface Opened {
  readonly draft: PlanDraft;
  readonly place: Place;
  /** How many of its cells were Excel formulas, which are taken as their values. */
  readonly formulas: number;
}

/** One cell stands for the named plan on its sheet, if there is one. */
async function chosenPlace(context: Excel.RequestContext): Promise<Place> {
  const selected = (await placeOf(context.workbook.getSelectedRange())) as Place;
  for (const name of selected.rows * selected.columns > 1 ? [] : await namesLike(context, 'Plan_rules')) {
    const place = await placeNamed(context, name);
    if (place?.sheet === selected.sheet) return place;
  }
  return selectedPlace(context);
}

/** The plan block that is selected. */
export function openPlan(): Promise<Opened> {
  return Excel.run(async (context) => {
    const place = await chosenPlace(context);
    if (place.rows * place.columns > MOST_CELLS)
      throw refusal('tooManyCells', { place: placeName(place), limit: figure(MOST_CELLS) });
    const range = rangeAt(context, place).load('formulas');
    const cells = await readCells(context, place);
    const broken = cells.findIndex((row) => row.some(isFault));
    if (broken >= 0)
      throw refusal('plan.hasError', {
        place: placeName(partOf(place, broken + 1, cells[broken].findIndex(isFault) + 1)),
      });
    const draft = planDraft(cells as Value[][]);
    if (draft.parts.keys.size === 0) throw refusal('plan.noKeys', { place: placeName(place) });
    const values = cells.flat();
    const formulas = range.formulas.flat().filter((typed, at) => isTypedFormula(typed, values[at])).length;
    return { draft, place, formulas };
  });
}
