/* global window, document */
// Adds to the stand-in for the native host what the pane needs of it: a language, a theme, a workbook and its selection.
(() => {
  const SELECTION_CHANGED = 2;
  const RICH_API_REQUEST = 93;
  const { locale, background } = window.hostSettings;
  const native = { ...window.external };
  const safeArray = (...items) => ({ toArray: () => items });

  Object.assign(window.external, {
    GetHostInfo: () => native.GetHostInfo().replace('en-US', locale),
    GetContext: () => ({
      ...native.GetContext(),
      GetAppUILocale: () => locale,
      GetAppCapabilities: () => 0xff,
      GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: background }),
    }),
    RegisterEvent(event, target, handler, done) {
      if (event === SELECTION_CHANGED) window.selectionChanged = () => handler(event, safeArray());
      native.RegisterEvent(event, target, handler, done);
    },
    Execute(method, args, done) {
      if (method !== RICH_API_REQUEST || !window.askWorkbook) return native.Execute(method, args, done);
      window.askWorkbook(args[0][4]).then((body) => done(safeArray(0, [200, [], body])));
    },
  });

  window.trouble = [];
  window.addEventListener('error', ({ message }) => window.trouble.push(message));
  window.addEventListener('unhandledrejection', ({ reason }) => window.trouble.push(String(reason)));
  document.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) => {
    // office.js tries to send telemetry, which the policy is there to stop.
    if (!sourceFile.startsWith('https://appsforoffice.microsoft.com'))
      window.trouble.push(`${violatedDirective} ${blockedURI}`);
  });
})();
