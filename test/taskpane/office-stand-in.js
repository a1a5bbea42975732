/* global window */
// Stands in for office.js. Like the real one it queues changes until `sync`, and a property must be loaded before it is read.
(() => {
  class Context {
    constructor() {
      this.queue = [];
      const collection = (kind) => {
        const made = {};
        made.load = () =>
          this.ask({ op: 'list', kind }, (names) => (made.items = names.map((name) => this.sheet(name))));
        return made;
      };
      const orNull = (kind, name) => {
        const item = { delete: () => this.ask({ op: 'delete', kind, name }) };
        this.ask({ op: 'list', kind }, (names) => (item.isNullObject = !names.includes(name)));
        return item;
      };
      this.workbook = {
        tables: collection('tables'),
        names: Object.assign(collection('names'), {
          add: (name, formula) => this.ask({ op: 'addName', name, formula }),
          getItemOrNullObject: (name) => orNull('names', name),
        }),
        worksheets: Object.assign(collection('sheets'), {
          add: (name) => (this.ask({ op: 'addSheet', name }), this.sheet(name)),
          getItem: (name) => this.sheet(name),
          getItemOrNullObject: (name) => orNull('sheets', name),
        }),
        getActiveCell: () => this.range({ active: true }),
      };
    }

    ask(request, then) {
      this.queue.push({ request, then });
    }

    /** An object whose nested assignments and calls are sent as `set` requests. */
    settable(target, own = {}, path = []) {
      return new Proxy(own, {
        get: (_, key) => {
          if (key in own) return own[key];
          if (['values', 'formulas', 'address', 'rowCount', 'isNullObject'].includes(key))
            throw new Error(`The property '${key}' is not available.`);
          return key === 'then' ? undefined : this.settable(target, () => {}, [...path, key]);
        },
        apply: (_, __, [value]) => {
          if (path.at(-1) === 'getItem') return this.settable(target, {}, [...path.slice(0, -1), value]);
          return this.ask({ op: 'set', ...target, path: path.join('.'), value: value?.target?.area ?? value });
        },
        set: (_, key, value) => (this.ask({ op: 'set', ...target, path: [...path, key].join('.'), value }), true),
      });
    }

    range(target) {
      const own = { target };
      const range = this.settable(target, own);
      own.load = (keys) => (
        this.ask({ op: 'read', ...target, keys: [keys].flat() }, (read) => Object.assign(own, read)),
        range
      );
      return range;
    }

    sheet(sheet) {
      return this.settable(
        { sheet },
        {
          name: sheet,
          activate: () => this.ask({ op: 'activate', sheet }),
          delete: () => this.ask({ op: 'delete', kind: 'sheets', name: sheet }),
          getRangeByIndexes: (row, column, rows, columns) =>
            this.range({ sheet, area: { row, column, rows, columns } }),
          getUsedRangeOrNullObject: () => this.range({ sheet, used: true }),
          charts: { add: (type) => this.chart(sheet, type) },
        },
      );
    }

    chart(sheet, type) {
      const chart = { type, title: {}, legend: {}, plotted: [] };
      const add = () => {
        const series = {
          setValues: ({ target }) => (series.values = target.area),
          setXAxisValues: ({ target }) => (series.categories = target.area),
        };
        return (chart.plotted.push(series), series);
      };
      const first = add();
      this.ask({ op: 'addChart', sheet, chart });
      return Object.assign(chart, {
        series: { add, getItemAt: () => first },
        setPosition: (...corners) => (chart.corners = corners),
      });
    }

    async sync() {
      const sent = this.queue.splice(0);
      const { answers, error } = await window.excelRequests(JSON.stringify(sent.map(({ request }) => request)));
      if (error) throw Object.assign(new Error(error), { code: error });
      sent.forEach(({ then }, at) => then?.(answers[at]));
    }
  }

  window.registered = [];
  window.CustomFunctions = { associate: (id) => window.registered.push(id), Error };
  window.Excel = { run: async (batch) => batch(new Context()) };
  window.Office = { context: window.officeContext, onReady: async (ready) => setTimeout(ready) };
})();
