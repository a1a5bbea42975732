const { join } = require('node:path');
const config = require('../jest.config');

/** The tests, with worksheet functions called from the source and not from the bundle. */
module.exports = {
  ...config,
  rootDir: join(__dirname, '..'),
  setupFiles: ['<rootDir>/test/support/from-source.ts'],
};
