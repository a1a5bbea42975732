/* global window */
// Stands in for Excel for Windows beneath the real office.js, which reaches it through window.external.
(() => {
  const [RICH_API_EVENT, RICH_API_REQUEST, INVOKE, CANCEL] = [33, 93, 1000, 1001];
  const [CANCELABLE, ALLOWS_ERRORS] = [1, 4];
  const SETS = { ExcelApi: '1.14', CustomFunctions: '1.8', CustomFunctionsRuntime: '1.3', SharedRuntime: '1.1' };
  const CODES = { 1: '#N/A', 7: '#VALUE!' };
  const safeArray = (...items) => ({ toArray: () => items });
  const facts = {
    GetAppType: 1,
    GetSolutionRef: 'add-in',
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: 'en-US',
    GetAppDataLocale: 'en-US',
    GetDocUrl: '',
    GetAppCapabilities: 0,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: '',
    GetSupportedMatrix: JSON.stringify(SETS),
    GetSettings: { Read() {} },
    GetOfficeThemeInfo: '{}',
  };
  const waiting = new Map();
  let lastId = 0;
  let connect;
  const connected = new Promise((resolve) => (connect = resolve));

  function takeResults(body) {
    for (const { Name, ArgumentInfo } of JSON.parse(body).Actions) {
      if (Name !== 'SetInvocationArrayResults') continue;
      for (const [id, succeeded, value, code] of ArgumentInfo.Arguments[0])
        waiting.get(id)(succeeded ? value : { failed: CODES[code], message: value });
    }
  }

  window.external = {
    GetHostInfo: () => 'Excel$Win32$16.01$en-US$$$$3',
    GetContext: () => Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, () => value])),
    RegisterEvent(event, target, handler, done) {
      setTimeout(() => {
        done(safeArray(0));
        if (event === RICH_API_EVENT) setTimeout(connect, 0, handler);
      });
    },
    Execute(method, args, done) {
      if (method !== RICH_API_REQUEST) return done(safeArray(0));
      takeResults(args[0][4]);
      setTimeout(done, 0, safeArray(0, [200, [], '{"Results":[]}']));
    },
  };

  window.excel = connected.then((handler) => {
    const send = (type, message) =>
      handler(RICH_API_EVENT, safeArray([1, type, '', JSON.stringify(message), '', false]));
    return {
      /** Calls a function. `answer` is what office.js reports back to Excel. */
      call(name, ...ranges) {
        const id = ++lastId;
        const answer = new Promise((resolve) => waiting.set(id, resolve));
        send(INVOKE, [id, name, ranges, null, CANCELABLE | ALLOWS_ERRORS]);
        return { answer, cancel: () => send(CANCEL, { invocationId: id }) };
      },
    };
  });
})();
