import { spellingsOf } from '../../cells/fields';
import { noAnswer } from '../../cells/messages';
import { PROJECTION_FIELDS } from '../../cells/public-pension/projection';
import { YEAR_FIELDS } from '../../cells/public-pension/scheme';
import { Vocabulary } from '../../cells/vocabulary';
import { NoAnswer } from '../../core/errors';

/** What the functions on a public scheme's balance share about its account. */

export const ACCOUNT_HEADERS = new Vocabulary('balance account headers', {
  year: spellingsOf(YEAR_FIELDS.year),
  rate: ['保険料率'],
  openingFund: ['期初積立金'],
  contributions: ['保険料収入'],
  otherIncome: spellingsOf(PROJECTION_FIELDS.otherIncome),
  outgo: spellingsOf(PROJECTION_FIELDS.outgo),
  investmentIncome: ['運用収入'],
  closingFund: ['期末積立金'],
  degree: ['積立度合'],
  benefitFactor: ['給付水準'],
});
export const ACCOUNT_COLUMNS = ACCOUNT_HEADERS.keys.filter((key) => key !== 'benefitFactor');

/** Checks that the fund lasts. If it does not, the error says where to see why. */
export function lasting<T>(check: () => T, advice: 'publicPension.seeAccount' | 'adjustment.seeAccount'): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof NoAnswer ? noAnswer(advice, { reason: error.text }) : error;
  }
}
