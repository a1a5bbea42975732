import { located, locating } from '../../core/errors';
import type { Census } from '../../core/plan/inputs/census';
import type { Member } from '../../core/plan/inputs/member';
import { type Cell, type Grid, isBlank, isBlankRow, transpose } from '../cell';
import { refusal, text } from '../messages';
import { word } from '../result';
import { censusOf } from './census';
import { isInFormula } from './census-columns';
import { CENSUS_HEADERS } from './census-headers';
import { meaningOf } from './census-meanings';
import { tableIn } from './census-table';
import type { Wanted } from './scheme';

/** The rest of one member's row, for the functions that take a member as arguments. */

/** Headers above their values, or beside them, as a census of one. */
export function toDetails(range: Grid, wanted: Wanted): Census {
  const isKnown = (heading: Cell): boolean =>
    typeof heading === 'string' &&
    !isBlank(heading) &&
    (!!meaningOf(heading, wanted.words) || isInFormula(heading, wanted));
  const known = ([header]: Grid): number => header.filter(isKnown).length;
  const readings = [range, transpose(range)].filter(
    (grid) => grid.length >= 2 && grid.slice(2).every(isBlankRow) && known(grid) > 0,
  );
  const [grid, other] = readings.sort((a, b) => known(b) - known(a));
  return locating(text('place.details'), () => {
    if (!grid || (other && known(other) === known(grid) && String(other[1][0]) !== String(grid[1][0])))
      throw refusal('details.shape');
    const table = tableIn({ grid, headerRow: 0, across: grid !== range }, [1], wanted);
    return censusOf(table, wanted, (error, _, figure) =>
      figure ? located(error, word(CENSUS_HEADERS, figure)) : error,
    );
  });
}

/** A member from arguments and details. What both give must agree; a pay of 1 is the default, and gives way. */
export function withDetails(member: Omit<Member, 'details'>, details: Census | undefined): Member {
  if (!details) return member;
  const either = <T>(
    key: 'age' | 'service' | 'pay' | 'accrued' | 'sex',
    argument: T | undefined,
    detail: T | undefined,
  ): T | undefined => {
    if (argument === undefined || detail === undefined || argument === detail) return argument ?? detail;
    throw refusal('details.differ', { what: word(CENSUS_HEADERS, key) }).at(text('place.details'));
  };
  return {
    age: either('age', member.age, details.age?.[0]) as number,
    service: either('service', member.service, details.service?.[0]) as number,
    pay: either('pay', member.pay === 1 ? undefined : member.pay, details.pay?.[0]) ?? 1,
    accrued: either('accrued', member.accrued, details.accrued?.[0]),
    sex: either('sex', member.sex, details.sex?.[0]),
    details,
  };
}
