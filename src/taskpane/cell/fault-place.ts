import type { Entry } from '../../functions/entry';
import { partOf, type Place } from '../excel/ranges';

const POSITION = /^(?:(?:row (\d+))(?:, column (\d+))?|column (\d+))\b/;

/** The parts of an English message that may say where its fault is, outermost first. */
function stepsOf(message: string): string[] {
  return message.replace(/"[^"]*"/g, '""').split(': ');
}

/** The row of its block that a message names. */
export function rowNamed(message: string): number | undefined {
  const row = stepsOf(message).flatMap((step) => POSITION.exec(step)?.[1] ?? [])[0];
  return row === undefined ? undefined : Number(row);
}

/**
 * The cells that a message blames, given where each argument came from. A message starts with its argument, and then
 * gives a row. One that starts with a benefit or a key's row is about the plan.
 */
export function faultPlace(
  message: string,
  { args }: Entry,
  places: readonly (Place | undefined)[],
): Place | undefined {
  const all = stepsOf(message);
  // A fault in the basis is met while valuing a member, who is named first and is not to blame.
  const steps = all.slice(Math.max(0, all.indexOf('basis')));
  const [name, ...position] = steps[0].split(', ');
  const slotOf = (wanted: string): number =>
    args.findIndex((argument) => argument.name.en.toLowerCase() === wanted.replace(/ /g, '').toLowerCase());
  const isOfPlan = slotOf(name) < 0 && /^(benefit|row) \d+$/.test(name);
  const place = places[slotOf(isOfPlan ? 'plan' : name)];
  const rest = isOfPlan ? steps : [position.join(', '), ...steps.slice(1)];
  const [, row, column, across] = rest.map((step) => POSITION.exec(step)).find(Boolean) ?? [];
  const number = (digits: string | undefined): number | undefined =>
    digits === undefined ? undefined : Number(digits);
  return place && partOf(place, number(row), number(column ?? across));
}
