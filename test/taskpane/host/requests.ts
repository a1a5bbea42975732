/** Carries out the batches that office.js sends to Excel, on objects whose members have the names that it uses. */

const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
const PATH = { global: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, nothing: 7 };

/** What Excel answers a request with when it will not carry it out. */
export class Refusal extends Error {}

export interface Step {
  readonly on: any;
  readonly name: string;
  readonly args: any[];
}

function member(on: any, name: string): any {
  if (on[name] === undefined) throw new Error(`The stand-in's ${on.constructor.name} has no ${name}.`);
  return on[name];
}

async function query(object: any, selected: string[]): Promise<any> {
  if (object === null) return null;
  if (object.items) {
    const keys = selected.map((key) => key.replace(/^items\//i, ''));
    return { _Items: await Promise.all(object.items.map((item: any) => query(item, keys))) };
  }
  const answer: any = { ...object.identity };
  for (const [first, ...rest] of selected.map((key) => key.split('/'))) {
    const name = first[0].toUpperCase() + first.slice(1);
    const value = await member(object, name);
    answer[name] = rest.length > 0 ? await query(value, [rest.join('/')]) : value;
  }
  return answer;
}

export class RequestHandler {
  /** Every call and assignment so far, and "Sync" at the end of each batch. */
  readonly steps: Step[] = [];
  /** Members that the pane asked for and the stand-in lacks. */
  readonly gaps: string[] = [];
  /** The code with which Excel is to refuse a step. */
  refuses: (step: Step) => string | false = () => false;
  /** The objects of this batch by their paths, and those that outlive it by their references. */
  private readonly made = new Map<number, any>();
  private readonly kept = new Map<string, any>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly root: object) {}

  /** Batches are taken one at a time, as in Excel. */
  answer(body: string): Promise<string> {
    return (this.queue = this.queue.then(() => this.run(JSON.parse(body)))).then(JSON.stringify);
  }

  private async run({ Actions = [], ObjectPaths }: any): Promise<object> {
    const Results = [];
    this.made.clear();
    try {
      for (const action of Actions) {
        if (action.ActionType === ACTION.trace) continue;
        Results.push({ ActionId: action.Id, Value: await this.perform(action, ObjectPaths) });
      }
      return { Results };
    } catch (error: any) {
      if (!(error instanceof Refusal)) this.gaps.push(error.stack);
      return { Error: { Code: error.message, Message: error.message }, ProcessedResults: { Results } };
    } finally {
      this.steps.push({ on: this.root, name: 'Sync', args: [] });
    }
  }

  private async perform(action: any, paths: any): Promise<unknown> {
    const { ActionType, Name: name, ObjectPathId, QueryInfo } = action;
    const on = await this.object(ObjectPathId, paths);
    if (ActionType === ACTION.instantiate) return on && { ...on.identity };
    if (ActionType === ACTION.query) return query(on, QueryInfo.Select);
    if (name === '_KeepReference' || name === '_RemoveReference') return undefined;
    const args = await this.args(action, paths);
    if (ActionType === ACTION.method) return this.call({ on, name, args });
    this.note({ on, name, args });
    on[name] = args[0];
    return undefined;
  }

  private note(step: Step): void {
    const code = this.refuses(step);
    if (code) throw new Refusal(code);
    this.steps.push(step);
  }

  private call(step: Step): unknown {
    this.note(step);
    return member(step.on, step.name).apply(step.on, step.args);
  }

  private async args({ ArgumentInfo }: any, paths: any): Promise<any[]> {
    const args = [...(ArgumentInfo?.Arguments ?? [])];
    for (const [at, id] of (ArgumentInfo?.ReferencedObjectPathIds ?? []).entries())
      if (id) args[at] = await this.object(id, paths);
    return args;
  }

  private async object(id: number, paths: any): Promise<any> {
    if (this.made.has(id)) return this.made.get(id);
    const path = paths[id];
    if (path.ObjectPathType === PATH.global) return this.root;
    // office.js asks for a telemetry service of its own accord.
    if (path.ObjectPathType === PATH.service) throw new Refusal('ApiNotFound');
    if (path.ObjectPathType === PATH.reference) return this.kept.get(path.Name);
    if (path.ObjectPathType === PATH.nothing) return null;
    const on = await this.object(path.ParentObjectPathId, paths);
    const name = path.ObjectPathType === PATH.indexer ? 'GetItem' : path.Name;
    const isProperty = path.ObjectPathType === PATH.property;
    const object =
      on && (await (isProperty ? member(on, name) : this.call({ on, name, args: await this.args(path, paths) })));
    this.made.set(id, object);
    if (object?.identity?._ReferenceId) this.kept.set(object.identity._ReferenceId, object);
    return object;
  }
}
