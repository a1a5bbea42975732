const config = require('./source.config');

/** The tests of plans and of the statutory rules that need nothing from dist. */
const FOLDERS = ['core/plan', 'core/statutory', 'core/accounting', 'plans', 'keys', 'naive'];

module.exports = { ...config, testMatch: FOLDERS.map((folder) => `**/test/${folder}/**/*.test.ts`) };
