import { InputError } from '../../errors';
import { refusal, text } from '../../messages';
import { entryOf } from '../../maps';
import type { Basis } from './basis';
import type { Plan } from './plan';
import { categoryKey } from './plan-table';

/** Members who have one plan and are valued on one basis. */
export interface Group {
  readonly plan: Plan;
  readonly basis: Basis;
}

function isNoGroup(error: unknown): error is InputError {
  return error instanceof InputError && !!error.code?.startsWith('scheme.no');
}

/**
 * A scheme is groups, each with a plan and a basis. A census's `group` column says whose each member is.
 * @example Scheme.of({ plan, basis })
 * @example Scheme.ofGroups({ staff: { plan, basis }, managers: { plan: richer, basis } })
 */
export class Scheme {
  private readonly groups = new Map<string, Group>();

  /**
   * @param names The groups that have rules or assumptions of their own.
   * @param make The group of one of those names or, for undefined, of everyone else. It throws if there is none.
   */
  constructor(
    readonly names: readonly string[],
    private readonly make: (name: string | undefined) => Group,
  ) {}

  /** One plan and one basis for everyone. */
  static of(group: Group): Scheme {
    return new Scheme([], () => group);
  }

  /** Named groups and, optionally, one for everyone else. */
  static ofGroups(groups: Readonly<Record<string, Group>>, others?: Group): Scheme {
    return new Scheme(Object.keys(groups), (name) => {
      const group = name === undefined ? others : groups[name];
      if (!group) throw refusal('scheme.noGroup', { names: Object.keys(groups).join(', ') });
      return group;
    });
  }

  /** The group that a census calls `given`. */
  group(given: string | undefined): Group {
    if (this.names.length > 0 && !given) throw refusal('scheme.needsGroup', { names: this.names.join(', ') });
    const name = this.names.find((candidate) => categoryKey(candidate) === categoryKey(given ?? ''));
    try {
      return entryOf(this.groups, name ?? '', () => this.make(name));
    } catch (error) {
      throw isNoGroup(error) && given !== undefined ? error.at(text('place.group', { name: given })) : error;
    }
  }

  /** The named groups that have both a plan and a basis. */
  namedGroups(): Group[] {
    return this.names.flatMap((name) => {
      try {
        return this.group(name);
      } catch (error) {
        if (isNoGroup(error)) return [];
        throw error;
      }
    });
  }

  /** The same scheme with each group changed. */
  map(change: (group: Group) => Partial<Group>): Scheme {
    return new Scheme(this.names, (name) => {
      const group = this.make(name);
      return { ...group, ...change(group) };
    });
  }
}
